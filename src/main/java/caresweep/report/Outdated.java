package caresweep.report;

import caresweep.model.Objective;
import caresweep.results.Migration;
import caresweep.results.table.ResultRow;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** Counts the stored runs whose value a later correction may change, so that a report does not pass them off as right. */
final class Outdated implements Serializable {
    private static final long serialVersionUID = 1;
    static final List<String> COLUMNS = List.of("caresweep_version", "objective", "overtime", "travel_factor", "value");

    private long runs;

    private long rounded;

    void add(ResultRow run) {
        rounded += Migration.hasRoundedTravel(run) ? 1 : 0;
        boolean affected = run.text("objective").equals(Objective.WEIGHTED.toString()) || run.number("overtime") > 0;
        runs += run.text("caresweep_version").equals("0.2.0") && affected && run.get("value") != null ? 1 : 0;
    }

    void add(Outdated other) {
        runs += other.runs;
        rounded += other.rounded;
    }

    Optional<String> roundedWarning() {
        return Optional.of(
                        "%s runs are from version 0.1.0, whose travel_factor rounded each leg up. Run their sweep again to replace them."
                                .formatted(rounded))
                .filter(warning -> rounded > 0);
    }

    Optional<String> warning() {
        return runs == 0
                ? Optional.empty()
                : Optional.of(
                        "%s runs are from version 0.2.0, which could overcharge overtime and did not keep the UHHC conventions. Run their sweep again to replace them."
                                .formatted(runs));
    }
}
