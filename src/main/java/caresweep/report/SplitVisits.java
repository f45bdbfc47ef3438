package caresweep.report;

import caresweep.results.BatchReader;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the plans for the visits that they split. It also counts the handovers of runs that were stored without them. */
final class SplitVisits implements Serializable {
    private static final long serialVersionUID = 1;
    static final List<String> RUN_COLUMNS = List.of("value", "handovers", "splittable", "plans");
    private static final List<String> VISIT_COLUMNS = List.of(
            "visit_id",
            "split_part",
            "route",
            "staff_type",
            "start",
            "end",
            "whole_level",
            "whole_duration",
            "parts_duration",
            "relaxed_part",
            "care");

    private static final int MAX_SCENARIOS = 100;

    private static final class Run implements Serializable {
        private static final long serialVersionUID = 1;

        private final CellName cell;
        private final boolean lacksHandovers;
        private int handovers;

        Run(CellName cell, boolean lacksHandovers) {
            this.cell = cell;
            this.lacksHandovers = lacksHandovers;
        }
    }

    private record VisitKey(long runId, int id) {}

    private final String solver;
    private final Sample sample;
    private final transient Map<Long, Run> runs = new HashMap<>();
    private final transient Map<VisitKey, SplitProfile.Part> unmatched = new HashMap<>();
    private final NavigableMap<Levels, SplitProfile> profiles = new TreeMap<>();
    /** Those whose handovers were counted here. */
    private final List<Run> counted = new ArrayList<>();

    private boolean cut;

    /** It describes the plans of this solver. */
    SplitVisits(String solver, Sample sample) {
        this.solver = solver;
        this.sample = sample;
    }

    private static boolean maySplit(Levels scenario, ResultRow run) {
        return run.get("value") != null && scenario.splits() && run.number("splittable") > 0;
    }

    /** For a run that was stored without its handovers, and can have none. */
    static void addNoHandovers(Problem problem, ResultRow run, Sample sample) {
        if (run.get("handovers") == null
                && run.number("splits") == 0
                && !maySplit(problem.levels, run)
                && (sample.isWhole() || !problem.levels.splits())) {
            problem.cell(run.text("solver")).orElseThrow().add(Figure.HANDOVERS, 0);
        }
    }

    /** For the runs of the sample. */
    void addRun(CellName cell, ResultRow row) {
        if (maySplit(cell.levels(), row) && Boolean.TRUE.equals(row.get("plans"))) {
            Run run = new Run(cell, row.get("handovers") == null);
            runs.put(row.runId(), run);
            if (cell.solver().equals(solver)) {
                profiles.computeIfAbsent(cell.levels(), scenario -> new SplitProfile())
                        .addPlan(run.lacksHandovers);
                keepFirstScenarios();
            }
        }
    }

    private void keepFirstScenarios() {
        while (profiles.size() > MAX_SCENARIOS) {
            profiles.pollLastEntry();
            cut = true;
        }
    }

    /** To be called after the batch's runs. */
    void readPlans(BatchReader batch) {
        runs.values().removeIf(run -> !needsHandovers(run) && profileOf(run).isEmpty());
        batch.readOf(runs.keySet(), Map.of(ResultTable.VISITS, VISIT_COLUMNS), this::addVisit);
        runs.values().stream().filter(this::needsHandovers).forEach(counted::add);
    }

    void add(SplitVisits other) {
        other.profiles.forEach((scenario, profile) -> profiles.merge(scenario, profile, SplitProfile::add));
        counted.addAll(other.counted);
        cut |= other.cut;
        keepFirstScenarios();
    }

    private Optional<SplitProfile> profileOf(Run run) {
        return Optional.ofNullable(run.cell.solver().equals(solver) ? profiles.get(run.cell.levels()) : null);
    }

    private void addVisit(ResultRow visit) {
        boolean splittable = visit.get("parts_duration") != null || visit.number("split_part") > 0;
        Run run = splittable && visit.get("route") != null ? runs.get(visit.runId()) : null;
        if (run != null) {
            add(run, visit);
        }
    }

    private void add(Run run, ResultRow visit) {
        Optional<SplitProfile> profile = profileOf(run);
        SplitProfile.Part part = SplitProfile.Part.of(visit);
        if (part.number() == 0) {
            profile.ifPresent(own -> own.addSplittable(visit, false));
            return;
        }
        VisitKey whole = new VisitKey(visit.runId(), (int) visit.number("visit_id") - part.number());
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
        return run.lacksHandovers && sample.isWhole();
    }

    /** Empty for a scenario that is not described. */
    Map<String, SplitProfile.Rate> byCare(Levels scenario) {
        return Optional.ofNullable(profiles.get(scenario))
                .map(SplitProfile::commonestCare)
                .orElse(Map.of());
    }

    void completeHandovers(Problems problems) {
        counted.forEach(run -> run.cell
                .problem(problems)
                .flatMap(problem -> problem.cell(run.cell.solver()))
                .ifPresent(cell -> cell.add(Figure.HANDOVERS, run.handovers)));
    }

    void addTo(ObjectNode data) {
        ObjectNode node = data.putObject("split_visits")
                .put("solver", solver)
                .put("sampled", !sample.isWhole())
                .put("cut", cut);
        ArrayNode scenarios = node.putArray("scenarios");
        profiles.forEach((scenario, profile) -> profile.addTo(scenario.addTo(scenarios.addObject())));
    }
}
