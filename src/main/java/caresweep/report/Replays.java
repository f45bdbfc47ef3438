package caresweep.report;

import caresweep.model.Words;
import caresweep.replay.ReplaySettings;
import caresweep.results.table.ReplayColumns;
import caresweep.results.table.ResultRow;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The settings with which the runs were replayed. Figures can be compared only if there is one for all. */
final class Replays implements Serializable {
    private static final long serialVersionUID = 1;
    static final List<String> COLUMNS = ReplayColumns.STATE;

    private final TreeSet<String> settings = new TreeSet<>();
    private long without;

    void add(ResultRow run) {
        if (run.get(ReplayColumns.SETTINGS) instanceof String own) {
            settings.add(own);
        } else if (ReplayColumns.isOutOfDate(run, ReplaySettings.CALM)) {
            without++;
        }
    }

    void add(Replays other) {
        settings.addAll(other.settings);
        without += other.without;
    }

    Optional<ReplaySettings> common() {
        return settings.size() == 1 ? Optional.of(ReplaySettings.parse(settings.first())) : Optional.empty();
    }

    Optional<String> warning() {
        if (settings.size() > 1) {
            return Optional.of(
                    "The plans were replayed with different settings (%s), so the report says nothing of punctuality, and the replay's columns in its tables cannot be compared. Sweep again with one replay."
                            .formatted(Wording.some(List.copyOf(settings), settings.size())));
        }
        return Optional.of("%s with a plan %s not replayed, and the replay's figures are those of the others."
                        .formatted(Words.count(without, "run"), without == 1 ? "was" : "were"))
                .filter(warning -> without > 0 && !settings.isEmpty());
    }
}
