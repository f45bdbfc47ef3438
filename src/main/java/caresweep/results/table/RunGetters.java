package caresweep.results.table;

import caresweep.check.Metrics;
import caresweep.check.Verdict;
import caresweep.model.Variant;
import caresweep.results.table.ResultColumn.Getter;
import caresweep.run.RunStatus;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Ways from a run to a figure, each of which gives null for the runs that it does not apply to. */
final class RunGetters {
    private RunGetters() {}

    static <T> Getter<FinishedRun, T> ofSolved(Getter<FinishedRun.Solved, T> getter) {
        return run -> run.solved() == null ? null : getter.from(run.solved());
    }

    static <T> Getter<FinishedRun, T> ofVerdict(Getter<Verdict, T> getter) {
        return run -> run.solved() == null
                        || EnumSet.of(RunStatus.INFEASIBLE, RunStatus.FAILED, RunStatus.INVALID)
                                .contains(run.status())
                ? null
                : getter.from(run.solved().outcome().verdict());
    }

    static <T> Getter<FinishedRun, T> ofPlan(Getter<Metrics, T> getter) {
        return ofPlan(variant -> true, getter);
    }

    static <T> Getter<FinishedRun, T> ofPlan(Predicate<Variant> applies, Getter<Metrics, T> getter) {
        return ofSolved(solved ->
                solved.outcome().status().hasPlan() && applies.test(solved.day().variant())
                        ? getter.from(solved.outcome().verdict().metrics())
                        : null);
    }

    static <T> Getter<FinishedRun, T> ifPaid(Getter<Metrics, T> getter) {
        return ofPlan(Variant::hasWages, getter);
    }

    static <T> Getter<FinishedRun, T> ifSoft(Getter<Metrics, T> getter) {
        return ofPlan(Variant::softWindows, getter);
    }

    static <T> Getter<FinishedRun, T> ofEffort(Predicate<Settings> applies, Getter<Effort, T> getter) {
        return run -> run.solved() != null && run.has(applies)
                ? getter.from(run.solved().outcome().effort())
                : null;
    }

    static <T> Getter<FinishedRun, T> ofSubproblem(Getter<Effort, T> getter) {
        return ofEffort(settings -> settings.searches() && settings.subproblem(), getter);
    }

    static <T> Getter<FinishedRun, T> ofTrace(Getter<List<Improvement>, T> getter) {
        return ofSolved(solved -> {
            List<Improvement> trace = solved.outcome().effort().trace();
            return trace.isEmpty() ? null : getter.from(trace);
        });
    }

    static @Nullable Double known(double figure) {
        return Double.isNaN(figure) ? null : figure;
    }
}
