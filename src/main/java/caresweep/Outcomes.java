package caresweep;

import caresweep.algorithm.CheckedPlan;
import caresweep.algorithm.Conclusion;
import caresweep.algorithm.SolveRun;
import caresweep.model.Millionths;
import caresweep.solve.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a run its status. A proof that contradicts a checked plan is a failure, and never a result. */
final class Outcomes {
    private static final int MAX_NAMED = 20;

    private Outcomes() {}

    static Outcome of(SolveRun run, Conclusion conclusion) {
        CheckedPlan best = run.best();
        String message = conclusion.message();
        if (conclusion.infeasible()) {
            if (best.isComplete()) {
                throw new IllegalStateException("a checked plan contradicts the proof that " + message);
            }
            return outcome(run, Status.INFEASIBLE, CheckedPlan.empty(run.instance()), Optional.empty(), message);
        }
        Optional<BigDecimal> bound = conclusion.lowerBound().map(Millionths::tidy);
        String remark = message.isEmpty() ? "" : message + "; ";
        if (!best.isComplete()) {
            return outcome(run, Status.UNKNOWN, best, bound, remark + leftOut(run));
        }
        int side = bound.map(value -> value.compareTo(best.value())).orElse(-1);
        if (side > 0) {
            throw new IllegalStateException(
                    "the bound of %s contradicts a checked plan of %s".formatted(bound.orElseThrow(), best.value()));
        }
        if (side == 0 && conclusion.tiesOpen()) {
            return outcome(
                    run,
                    Status.FEASIBLE,
                    best,
                    bound,
                    remark + "no plan has fewer caregivers, but one with as many may cost less");
        }
        return side == 0
                ? outcome(run, Status.OPTIMAL, best, bound, "")
                : outcome(run, Status.FEASIBLE, best, bound, message);
    }

    private static String leftOut(SolveRun run) {
        List<Integer> unserved = run.best().verdict().unserved();
        String names =
                unserved.stream().limit(MAX_NAMED).map(run.instance()::nameOf).collect(Collectors.joining(", "));
        return "no complete plan was found; the best partial plan leaves out %s of %s visits: %s%s"
                .formatted(
                        unserved.size(),
                        run.instance().originalCount(),
                        names,
                        unserved.size() > MAX_NAMED ? " and more" : "");
    }

    private static Outcome outcome(
            SolveRun run, Status status, CheckedPlan plan, Optional<BigDecimal> bound, String message) {
        return new Outcome(
                status,
                plan.plan(),
                plan.verdict(),
                bound,
                Stream.concat(Stream.of(message), run.notes().stream())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")),
                run.effort(),
                run.budget().elapsed());
    }
}
