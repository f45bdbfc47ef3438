package caresweep.report;

import caresweep.results.Row;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads the plans for the visits that they split. It also counts the handovers of runs that were stored without them. */
final class SplitVisits {
    static final List<String> VISIT_COLUMNS = List.of(
            "visit_id",
            "split_part",
            "route",
            "staff_type",
            "start",
            "end",
            "whole_level",
            "whole_duration",
            "parts_duration",
            "relaxed_part");

    /** Larger sweeps are sampled, by the runs' ids, which are hashes. */
    private static final int MAX_RUNS = 200_000;

    private static final int MAX_SCENARIOS = 100;

    private static final class Run {
        private final Levels scenario;
        private final Cell cell;
        private final boolean lacksHandovers;
        private int handovers;

        Run(Levels scenario, Cell cell, boolean lacksHandovers) {
            this.scenario = scenario;
            this.cell = cell;
            this.lacksHandovers = lacksHandovers;
        }
    }

    private record Whole(long runId, int id) {}

    private final int stride;
    private final Map<Long, Run> runs = new HashMap<>();
    private final Map<Whole, SplitProfile.Part> unmatched = new HashMap<>();
    private final NavigableMap<Levels, SplitProfile> profiles = new TreeMap<>();
    private String solver = "";
    private boolean cut;

    SplitVisits(int runs) {
        stride = 1 + (runs - 1) / MAX_RUNS;
    }

    void addRun(Problem problem, Row run) {
        Cell cell = problem.cell(run.text("solver")).orElseThrow();
        boolean lacksHandovers = run.get("handovers") == null;
        boolean sampled = run.runId() % stride == 0 && run.get("value") != null;
        if (sampled && problem.levels.splits() && run.number("splittable") > 0) {
            runs.put(run.runId(), new Run(problem.levels, cell, lacksHandovers));
        } else if (lacksHandovers && run.number("splits") == 0 && (stride == 1 || !problem.levels.splits())) {
            cell.add(Figure.HANDOVERS, 0);
        }
    }

    /** Chooses whose plans are described. To be called between the runs and the visits. */
    void describe(String chosen) {
        solver = chosen;
        for (Run run : runs.values()) {
            if (run.cell.solver.equals(solver)) {
                profiles.computeIfAbsent(run.scenario, scenario -> new SplitProfile())
                        .addPlan(run.lacksHandovers);
            }
            if (profiles.size() > MAX_SCENARIOS) {
                profiles.pollLastEntry();
                cut = true;
            }
        }
        runs.values().removeIf(run -> !needsHandovers(run) && profileOf(run).isEmpty());
    }

    /** The runs whose visits it must be shown. */
    Set<Long> runIds() {
        return runs.keySet();
    }

    private Optional<SplitProfile> profileOf(Run run) {
        return Optional.ofNullable(run.cell.solver.equals(solver) ? profiles.get(run.scenario) : null);
    }

    void addVisit(Row visit) {
        boolean splittable = visit.get("parts_duration") != null || visit.number("split_part") > 0;
        Run run = splittable && visit.get("route") != null ? runs.get(visit.runId()) : null;
        if (run != null) {
            add(run, visit);
        }
    }

    private synchronized void add(Run run, Row visit) {
        Optional<SplitProfile> profile = profileOf(run);
        SplitProfile.Part part = SplitProfile.Part.of(visit);
        if (part.number() == 0) {
            profile.ifPresent(own -> own.addSplittable(visit, false));
            return;
        }
        Whole whole = new Whole(visit.runId(), (int) visit.number("visit_id") - part.number());
        SplitProfile.Part other = unmatched.remove(whole);
        if (other == null) {
            unmatched.put(whole, part);
            return;
        }
        run.handovers += part.route() == other.route() ? 0 : 1;
        profile.ifPresent(own -> own.addSplit(visit, part, other));
    }

    /** A sample would give the cells other seeds' handovers than splits. */
    private boolean needsHandovers(Run run) {
        return run.lacksHandovers && stride == 1;
    }

    /** To be called after the visits. */
    void completeHandovers() {
        runs.values().stream()
                .filter(this::needsHandovers)
                .forEach(run -> run.cell.add(Figure.HANDOVERS, run.handovers));
    }

    void addTo(ObjectNode data) {
        ObjectNode node = data.putObject("split_visits")
                .put("solver", solver)
                .put("sampled", stride > 1)
                .put("cut", cut);
        ArrayNode scenarios = node.putArray("scenarios");
        profiles.forEach((scenario, profile) -> profile.addTo(scenario.addTo(scenarios.addObject())));
    }
}
