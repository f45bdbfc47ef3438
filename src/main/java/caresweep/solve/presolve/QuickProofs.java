package caresweep.solve.presolve;

import caresweep.model.Splitting;
import caresweep.solve.data.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What can be proven cheaply before solving: the first proof that finds the day impossible gives the reason. */
final class QuickProofs {
    private static final int MAX_NAMED = 8;

    private final ProblemData problem;
    private final Reachability reach;
    private final StartRanges starts;

    private QuickProofs(ProblemData problem, Reachability reach) {
        this.problem = problem;
        this.reach = reach;
        starts = new StartRanges(problem, reach);
    }

    static Optional<String> of(ProblemData problem, Reachability reach) {
        return new CycleProof(problem).find().or(new QuickProofs(problem, reach)::find);
    }

    private Optional<String> find() {
        starts.narrowByDependencies();
        return findImpossibleVisits().or(() -> {
            CaregiverPools pools = new CaregiverPools(problem);
            return new OverlapProof(problem, starts, pools).find().or(new WorkloadProof(problem, starts, pools)::find);
        });
    }

    private Optional<String> findImpossibleVisits() {
        int[] impossible = Arrays.stream(problem.required())
                .filter(original -> !problem.possible[original] && !problem.canSplit(original))
                .toArray();
        if (impossible.length == 0) {
            return Optional.empty();
        }
        int more = impossible.length - MAX_NAMED;
        return Optional.of(Arrays.stream(impossible)
                        .limit(MAX_NAMED)
                        .mapToObj(this::explain)
                        .collect(Collectors.joining("; "))
                + (more > 0 ? "; and " + ReasonText.count(more, "more visit") : ""));
    }

    private String explain(int original) {
        ReasonText words = new ReasonText(problem);
        Splitting rule = problem.instance.splitting();
        List<String> reasons = new ArrayList<>();
        if (!problem.hasParts(original) || rule != Splitting.ALL) {
            reasons.add(whyNot(original).orElseThrow());
        }
        if (problem.hasParts(original) && rule != Splitting.NONE) {
            int part = whyNot(problem.firstPart(original)).isPresent()
                    ? problem.firstPart(original)
                    : problem.secondPart(original);
            reasons.add("split, for its part %s: %s"
                    .formatted(words.name(part), whyNot(part).orElseThrow()));
        }
        return words.name(original) + " cannot be planned: " + String.join(", and ", reasons);
    }

    private Optional<String> whyNot(int visit) {
        return reach.isOutOfReach(visit) ? Optional.of(reach.whyNot(visit)) : starts.whyNot(visit);
    }
}
