package caresweep.export;

import caresweep.format.roster.Roster;
import caresweep.format.roster.RosterFormat;
import caresweep.format.roster.RosterLine;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.results.storage.Location;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a roster for each scenario, with the best plan of every day, as CSV and as a workbook. */
final class Rosters {
    private static final String FOLDER = "rosters";

    /** By the scenario's name for files, and then by day. */
    private final Map<String, Map<String, List<RosterLine>>> lines = new TreeMap<>();

    /** {@code scenario} is empty if the job has only one. */
    void add(String scenario, String name, Instance day, Plan plan) {
        lines.computeIfAbsent(scenario.isEmpty() ? "roster" : scenario, key -> new TreeMap<>())
                .put(name, Roster.of(name, day, plan));
    }

    void write(Location target) {
        lines.forEach((scenario, days) -> {
            List<RosterLine> all = days.values().stream().flatMap(List::stream).toList();
            for (RosterFormat format : RosterFormat.values()) {
                target.child(FOLDER + "/" + scenario + format.ending()).write(out -> format.write(all, out));
            }
        });
    }
}
