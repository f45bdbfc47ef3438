package caresweep.report;

import caresweep.model.BadInputException;
import caresweep.progress.Phase;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import caresweep.results.ResultTable;
import caresweep.results.Row;
import caresweep.results.StoredRuns;
import caresweep.run.RunStatus;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;

/** Builds report.html, summary.csv and the tables for a paper from a result folder, in two passes over its rows. */
public final class Report {
    /** The room on the page for the rows of the results table. */
    private static final int CELL_BYTES = 2_500_000;
    /** A running sweep may swap its tables, or delete its journal, while they are being read. */
    private static final int MAX_TRIES = 5;

    private static final long HEAP_PER_CELL = 1_000;

    private final ResultFolder folder;
    private final Problems problems = new Problems();
    private final Overview overview = new Overview();
    private final Credits credits = new Credits();
    private final Outdated outdated = new Outdated();
    private final Convergence convergence;
    private final SplitVisits splitVisits;
    private final SolverComparison solvers;
    private final Plans plans;
    private final Namesakes found = new Namesakes();
    private final Namesakes known;
    private final ObjectNode data = Page.JSON.createObjectNode();
    private long cellBytes;

    /**
     * What the terminal shows of a report.
     *
     * @param failed the number of runs whose status is a fault
     */
    public record Summary(long runs, long failed, String table) {}

    private Report(ResultFolder folder, StoredRuns stored, Namesakes known) {
        this.folder = folder;
        this.known = known;
        convergence = new Convergence(stored.ids().size());
        splitVisits = new SplitVisits(stored.ids().size());
        stored.readRuns(
                "report: reading the runs",
                union(Problems.COLUMNS, Overview.COLUMNS, Credits.COLUMNS, Outdated.COLUMNS, Namesakes.COLUMNS),
                this::addRun);
        convergence.endAt(overview.longest());
        solvers = new SolverComparison(problems);
        solvers.ranking().stream().findFirst().ifPresent(splitVisits::describe);
        plans = new Plans(problems);
    }

    /** Names with several meanings show only in the reading, which is then done again. */
    private static Report of(ResultFolder folder, StoredRuns stored) {
        Report report = new Report(folder, stored, new Namesakes());
        if (report.found.warning().isPresent()) {
            report = new Report(folder, stored, report.found);
        }
        report.readDetails(stored);
        return report;
    }

    private void addRun(Row run) {
        found.add(run);
        Problem problem = problems.add(known.relabel(run));
        convergence.addRun(problem, run);
        splitVisits.addRun(problem, run);
        overview.add(run);
        credits.add(run);
        outdated.add(run);
    }

    private void readDetails(StoredRuns stored) {
        stored.readInParallel(
                "report: reading the plans and traces",
                Map.of(
                        ResultTable.RUNS,
                        union(Plans.RUN_COLUMNS, Namesakes.COLUMNS),
                        ResultTable.VISITS,
                        union(Page.STOP_COLUMNS, SplitVisits.VISIT_COLUMNS, List.of("org_id")),
                        ResultTable.TRACE,
                        Convergence.TRACE_COLUMNS),
                Stream.concat(plans.runIds().stream(), splitVisits.runIds().stream())
                        .collect(Collectors.toSet()),
                this::addDetail);
        splitVisits.completeHandovers();
    }

    @SafeVarargs
    private static List<String> union(List<String>... lists) {
        Set<String> columns = new LinkedHashSet<>();
        for (List<String> list : lists) {
            columns.addAll(list);
        }
        return List.copyOf(columns);
    }

    private void addDetail(Row row) {
        switch (row.table()) {
            case RUNS -> plans.addRun(known.relabel(row));
            case VISITS -> {
                plans.addVisit(row);
                splitVisits.addVisit(row);
            }
            case TRACE -> convergence.addImprovement(row);
        }
    }

    public static Summary write(ResultFolder folder, Consumer<String> messages) {
        folder.requireReadable();
        Report report = read(folder, messages);
        if (report.overview.runs() == 0) {
            throw new BadInputException(
                    folder.root() + ": no runs are stored here; name the folder that a sweep wrote, with runs/ in it");
        }
        return Phase.during("report: writing the page and the summary", messages, () -> report.write(messages));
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

    private static Report read(ResultFolder folder, Consumer<String> messages) {
        for (int tries = 0; tries < MAX_TRIES; tries++) {
            String edition = folder.edition();
            try {
                StoredRuns stored = StoredRuns.current(folder, messages);
                Report report = of(folder, stored);
                if (edition.equals(folder.edition())) {
                    stored.warnOfDamage();
                    return report;
                }
            } catch (UncheckedIOException | BadInputException e) {
                if (edition.equals(folder.edition())) {
                    throw e;
                }
            }
        }
        throw new BadInputException(
                folder.root() + ": a sweep keeps replacing the tables; try again when it has finished");
    }

    private Summary write(Consumer<String> messages) {
        data.put("title", folder.root().name());
        Optional<String> unfinished = Optional.of(
                        "This sweep is not finished. The report has the %s of its %s runs that are stored so far."
                                .formatted(overview.runs(), folder.expectedRuns()))
                .filter(warning -> overview.runs() < folder.expectedRuns());
        ArrayNode warnings = data.putArray("warnings");
        Stream.of(unfinished, outdated.warning(), known.warning())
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
        Effects effects = new Effects(problems, folder.listedAxes(), solvers.ranking());
        Answer.addTo(data, effects, solvers, overview);
        overview.addTo(data, problems);
        effects.addTo(data);
        splitVisits.addTo(data);
        solvers.addTo(data);
        convergence.addTo(data);
        plans.addTo(data);
        credits.addTo(data);
        writeTables(effects, messages);
        SummaryFile.write(folder.summary(), problems, row -> show(row, fixed));
        folder.report().write(Page.render(data));
        return new Summary(overview.runs(), overview.runs(RunStatus::isFault), ScenarioTable.of(problems, effects));
    }

    private void writeTables(Effects effects, Consumer<String> messages) {
        Comparison comparison = new Comparison(problems);
        List<String> citations = credits.citations();
        writeOwn(folder.comparison("csv"), ComparisonCsv::isOwn, out -> ComparisonCsv.write(comparison, out), messages);
        writeOwn(
                folder.comparison("tex"),
                Latex::isOwn,
                out -> new ComparisonLatex(comparison, out).write(citations),
                messages);
        writeOwn(folder.effects("csv"), EffectsCsv::isOwn, out -> EffectsCsv.write(effects, out), messages);
        writeOwn(
                folder.effects("tex"),
                Latex::isOwn,
                out -> EffectsLatex.write(effects, problems.varied(), citations, out),
                messages);
    }

    /** Folders of earlier releases left these names to the user. */
    private static void writeOwn(
            Location file, Predicate<String> isOwnFirstLine, IOConsumer<Writer> content, Consumer<String> messages) {
        if (file.exists() && !isOwnFirstLine.test(file.firstLine())) {
            messages.accept(
                    "warning: " + file + " is not a sweep's, and is left as it is; move it away to get the table");
            return;
        }
        file.write(out -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                content.accept(text);
            }
        });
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
