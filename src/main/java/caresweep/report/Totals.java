package caresweep.report;

import caresweep.results.BatchReader;
import caresweep.results.Migration;
import caresweep.results.ResultFolder;
import caresweep.results.table.ResultRow;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What the first pass of a report makes of the table {@code runs}. Those of several batches add up. */
final class Totals implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<String> COLUMNS = Stream.of(
                    Problems.COLUMNS,
                    Overview.COLUMNS,
                    Credits.COLUMNS,
                    Outdated.COLUMNS,
                    NameClashes.COLUMNS,
                    Conditions.COLUMNS,
                    DayFacts.COLUMNS,
                    Replays.COLUMNS,
                    Migration.LIMIT_COLUMNS)
            .flatMap(List::stream)
            .toList();

    final Problems problems = new Problems();
    final Overview overview = new Overview();
    final Credits credits = new Credits();
    final Outdated outdated = new Outdated();
    final Conditions conditions = new Conditions();
    final DayFacts facts = new DayFacts();
    final Replays replays = new Replays();
    /** By the folder's path, the runs that it holds, whether they count there or in another folder. */
    private final Map<String, Long> held = new HashMap<>();

    static Totals of(ResultFolder folder, BatchReader batch, NameClashes names, Sample sample) {
        Totals totals = new Totals();
        batch.readRuns(COLUMNS, run -> totals.add(Migration.withTimeLimit(names.relabel(run)), sample));
        totals.held.put(folder.root().uri(), totals.overview.runs() + batch.yieldedToOtherFolders());
        return totals;
    }

    private void add(ResultRow run, Sample sample) {
        SplitVisits.addNoHandovers(problems.add(run), run, sample);
        overview.add(run);
        credits.add(run);
        outdated.add(run);
        conditions.add(run);
        facts.add(run);
        replays.add(run);
    }

    void add(Totals other) {
        problems.add(other.problems);
        overview.add(other.overview);
        credits.add(other.credits);
        outdated.add(other.outdated);
        conditions.add(other.conditions);
        facts.add(other.facts);
        replays.add(other.replays);
        other.held.forEach((folder, runs) -> held.merge(folder, runs, Long::sum));
    }

    long heldBy(ResultFolder folder) {
        return held.getOrDefault(folder.root().uri(), 0L);
    }
}
