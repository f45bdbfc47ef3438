package caresweep.report;

import caresweep.model.BadInputException;
import caresweep.results.ReadWarnings;
import caresweep.results.ResultFolder;
import caresweep.results.StoredRuns;
import caresweep.results.TaskPool;
import caresweep.results.storage.Location;
import caresweep.run.RunStatus;
import caresweep.runtime.Phase;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds report.html, summary.csv and the tables for a paper from result folders. A task pool makes two passes over their
 * batches, and this adds up what it finds, in memory that follows the cells.
 */
public final class Report {
    /** The room on the page for the rows of the results table. */
    private static final int CELL_BYTES = 2_500_000;
    /** A sweep that is starting may swap its tables while they are being read. */
    private static final int MAX_TRIES = 5;

    private static final long HEAP_PER_CELL = 1_100;

    private final List<ResultFolder> sources;
    private final ReadWarnings readWarnings;
    private final NameClashes names;
    private final Totals totals = new Totals();
    private final Problems problems = totals.problems;
    private final Overview overview = totals.overview;
    private final SolverComparison solvers;
    private final Plans plans;
    private final Details details;
    private final long copies;
    private final ObjectNode data = Page.JSON.createObjectNode();
    private long cellBytes;

    /**
     * What the terminal shows of a report.
     *
     * @param rows more than the runs, if any is stored twice
     * @param failed the number of runs whose status is a fault
     */
    public record Summary(long runs, long rows, long failed, String table) {}

    private Report(List<ResultFolder> sources, TaskPool pool) {
        this.sources = sources;
        StoredRuns stored = StoredRuns.current(sources, pool);
        readWarnings = stored.readWarnings();
        copies = stored.mostRuns();
        NameClashes known = new NameClashes(stored.definitions());
        names = known;
        Sample sample = Sample.of(Math.max(1, copies));
        stored.read(
                "report: reading the runs",
                pool,
                (number, batch) -> Totals.of(stored.folder(number), batch, known, sample),
                totals::add);
        problems.listSolversAs(JobLists.solvers(sources));
        solvers = new SolverComparison(problems, totals.conditions);
        plans = new Plans(problems);
        Details.Wanted wanted = new Details.Wanted(
                known,
                sample,
                overview.longest(),
                Anytime.References.of(problems, totals.conditions::hasTimeLimit),
                solvers.strongestFirst().stream().findFirst().orElse(""),
                plans.runIds());
        details = wanted.none();
        stored.read(
                "report: reading the plans and traces",
                pool,
                (number, batch) -> wanted.read(batch),
                part -> details.add(part, problems));
        details.planRows().forEach(plans::add);
        details.splitVisits().completeHandovers(problems);
    }

    /** What a sweep should say before it starts, if this heap is too small for its report. */
    public static Optional<String> heapAdvice(long cells, long heap) {
        long need = HEAP_PER_CELL * cells;
        return need <= heap
                ? Optional.empty()
                : Optional.of(
                        "the report on %s combinations of instance, scenario and solver needs a heap of %s GB; the runs will be stored, but give the driver that much with --driver-memory or JAVA_OPTS"
                                .formatted(cells, 1 + (need >> 30)));
    }

    /** Reads the folders, and changes nothing. A run that two of them hold counts once, as the first has it. */
    public static Report read(List<ResultFolder> sources, TaskPool pool) {
        sources.forEach(ResultFolder::requireReadable);
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            List<String> editions = editions(sources);
            try {
                Report report = new Report(sources, pool);
                if (editions.equals(editions(sources))) {
                    sources.forEach(report::requireRuns);
                    return report;
                }
            } catch (UncheckedIOException | BadInputException e) {
                if (editions.equals(editions(sources))) {
                    throw e;
                }
            }
        }
        throw new BadInputException(
                titleOf(sources) + ": a sweep keeps replacing the tables; try again when it has finished");
    }

    private static List<String> editions(List<ResultFolder> sources) {
        return sources.stream().map(ResultFolder::edition).toList();
    }

    private static String titleOf(List<ResultFolder> sources) {
        return Wording.some(sources.stream().map(folder -> folder.root().name()).toList(), sources.size());
    }

    private void requireRuns(ResultFolder folder) {
        if (totals.heldBy(folder) == 0) {
            throw new BadInputException(
                    folder.root() + ": no runs are stored here; name the folder that a sweep wrote, with runs/ in it");
        }
    }

    /** Refuses a folder of its own for a report, if that would replace a sweep's report or a user's file. */
    public static void requireRoom(ResultFolder folder) {
        if (folder.root().exists() && !folder.root().isFolder()) {
            throw new BadInputException(folder.root() + ": this is a file; give --out a folder");
        }
        if (folder.isClaimed()) {
            throw new BadInputException(
                    folder.root() + ": a sweep's own report belongs here; give --out another folder");
        }
        requireOwn(folder.summary(), SummaryFile::isOwn);
        requireOwn(folder.report(), Page::isOwn);
    }

    private static void requireOwn(Location file, Predicate<Location> isOwn) {
        if (file.exists() && !isOwn.test(file)) {
            throw new BadInputException(
                    file + ": this is not a report's, and would be overwritten; give --out another folder");
        }
    }

    /** The ids of the runs with the best complete plan of each instance and scenario. */
    public Set<Long> bestRuns() {
        return problems.all()
                .flatMap(problem -> problem.best().stream())
                .filter(best -> !Double.isNaN(best.value()))
                .map(Problem.Best::runId)
                .collect(Collectors.toSet());
    }

    /** Writes the page and the tables into a folder. */
    public Summary write(ResultFolder folder, Consumer<String> messages) {
        readWarnings.warnOfDamage(messages);
        return Phase.during("report: writing the page and the summary", messages, () -> writeFiles(folder, messages));
    }

    private Optional<String> unfinished(ResultFolder folder) {
        long expected = folder.expectedRuns();
        String sweep = sources.size() == 1
                ? "This sweep"
                : "The sweep in " + folder.root().brief();
        return Optional.of("%s is not finished. The report has the %s of its %s runs that are stored so far."
                        .formatted(sweep, totals.heldBy(folder), expected))
                .filter(warning -> totals.heldBy(folder) < expected);
    }

    private Optional<String> shared() {
        long twice = sources.stream().mapToLong(totals::heldBy).sum() - overview.runs();
        return Optional.of(
                        "%s runs are in more than one of the folders. Each counts once, with the result and the names that the first of them has."
                                .formatted(twice))
                .filter(warning -> twice > 0);
    }

    private Summary writeFiles(ResultFolder folder, Consumer<String> messages) {
        data.put("title", titleOf(sources));
        ArrayNode warnings = data.putArray("warnings");
        Stream.concat(
                        sources.stream().map(this::unfinished),
                        Stream.of(
                                shared(),
                                totals.outdated.warning(),
                                totals.outdated.roundedWarning(),
                                names.warning(),
                                totals.replays.warning(),
                                totals.conditions.speedWarning(),
                                totals.conditions.lateWarning(),
                                solvers.claimWarning()))
                .flatMap(Optional::stream)
                .forEach(warning -> {
                    warnings.add(warning);
                    messages.accept("warning: " + warning);
                });
        List<Axis> varied = problems.varied();
        varied.stream().map(Axis::key).forEach(data.putArray("varied")::add);
        ObjectNode fixed = data.putObject("fixed");
        Levels.AXES.stream()
                .filter(axis -> !varied.contains(axis))
                .forEach(axis -> fixed.put(axis.key(), problems.levels(axis).first()));
        Effects effects = new Effects(problems, JobLists.axes(sources), solvers.strongestFirst());
        String strongest = solvers.strongestFirst().stream().findFirst().orElse("");
        Optional<Punctuality> punctuality = Punctuality.of(problems, effects, strongest, totals.replays);
        punctuality.ifPresent(section -> section.addTo(data));
        Answer.addTo(data, effects, solvers, overview, punctuality);
        String decision = decide(effects, strongest)
                + punctuality.map(section -> "\n\n" + section.text()).orElse("");
        overview.addTo(data, problems);
        effects.addTo(data);
        details.splitVisits().addTo(data);
        SizeGroups sizes = new SizeGroups(problems);
        solvers.addTo(data, sizes);
        details.convergence().addTo(data, problems);
        plans.addTo(data);
        totals.credits.addTo(data);
        PaperTables tables = new PaperTables(folder, totals.credits.citations(), messages);
        tables.writeComparison(new Comparison(problems), totals.conditions);
        tables.writeRanking(solvers, sizes);
        tables.writeEffects(effects, varied);
        tables.writeTotals(problems);
        SummaryFile.write(folder.summary(), problems, row -> show(row, fixed));
        folder.report().write(Page.render(data));
        return new Summary(
                overview.runs(),
                copies,
                overview.runs(RunStatus::isFault),
                ScenarioTable.of(problems, effects, solvers.ranking) + decision);
    }

    /** Adds the decisions to the page, and gives what the terminal shows of them. */
    private String decide(Effects effects, String strongest) {
        List<Decision> decisions = Decision.allOf(
                new Decision.Evidence(problems, effects, strongest, totals.facts, details.splitVisits()));
        boolean leads = !decisions.isEmpty() && Decision.leads(problems);
        ArrayNode nodes = data.put("decision_leads", leads).putArray("decisions");
        decisions.forEach(decision -> decision.addTo(nodes));
        return leads ? "\n\n" + decisions.get(0).text() : "";
    }

    private void show(ObjectNode cell, ObjectNode fixed) {
        data.put("cell_count", data.path("cell_count").asLong() + 1);
        if (cellBytes < CELL_BYTES) {
            fixed.fieldNames().forEachRemaining(cell::remove);
            data.withArrayProperty("cells").add(cell);
            cellBytes += cell.toString().getBytes(StandardCharsets.UTF_8).length;
        }
    }
}
