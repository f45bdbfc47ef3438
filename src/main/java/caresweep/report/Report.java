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
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;

/** Builds report.html, summary.csv and the comparison tables from a result folder, in two passes over its rows. */
public final class Report {
    /** The room on the page for the rows of the results table. */
    private static final int CELL_BYTES = 2_500_000;
    /** A running sweep may swap its tables, or delete its journal, while they are being read. */
    private static final int MAX_TRIES = 5;

    private static final long HEAP_PER_CELL = 900;

    private final ResultFolder folder;
    private final Problems problems = new Problems();
    private final Overview overview = new Overview();
    private final Credits credits = new Credits();
    private final Outdated outdated = new Outdated();
    private final Convergence convergence;
    private final Plans plans;
    private final ObjectNode data = Page.JSON.createObjectNode();
    private long cellBytes;

    /**
     * What the terminal shows of a report.
     *
     * @param failed the number of runs whose status is a fault
     */
    public record Summary(long runs, long failed, String table) {}

    private Report(ResultFolder folder, StoredRuns stored) {
        this.folder = folder;
        convergence = new Convergence(stored.ids().size());
        stored.readRuns(
                "report: reading the runs",
                Stream.of(Problems.COLUMNS, Overview.COLUMNS, Credits.COLUMNS, Outdated.COLUMNS)
                        .flatMap(List::stream)
                        .toList(),
                run -> {
                    convergence.addRun(problems.add(run), run);
                    overview.add(run);
                    credits.add(run);
                    outdated.add(run);
                });
        convergence.endAt(overview.longest());
        plans = new Plans(problems);
        List<String> visitColumns =
                Stream.concat(Page.STOP_COLUMNS.stream(), Stream.of("org_id")).toList();
        stored.readInParallel(
                "report: reading the plans and traces",
                Map.of(
                        ResultTable.RUNS,
                        Plans.RUN_COLUMNS,
                        ResultTable.VISITS,
                        visitColumns,
                        ResultTable.TRACE,
                        Convergence.TRACE_COLUMNS),
                plans.runIds(),
                this::addDetail);
    }

    private void addDetail(Row row) {
        switch (row.table()) {
            case RUNS -> plans.addRun(row);
            case VISITS -> plans.addVisit(row);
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
                Report report = new Report(folder, stored);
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
        data.put("title", folder.root().name()).put("unfinished", overview.runs() < folder.expectedRuns());
        outdated.warning().ifPresent(warning -> {
            data.put("outdated", warning);
            messages.accept("warning: " + warning);
        });
        List<Axis> varied = problems.varied();
        varied.stream().map(Axis::key).forEach(data.putArray("varied")::add);
        ObjectNode fixed = data.putObject("fixed");
        Levels.AXES.stream()
                .filter(axis -> !varied.contains(axis))
                .forEach(axis -> fixed.put(axis.key(), problems.levels(axis).first()));
        overview.addTo(data, problems);
        new Effects(problems, folder.listedAxes()).addTo(data);
        new SolverComparison(problems).addTo(data);
        convergence.addTo(data);
        plans.addTo(data);
        credits.addTo(data);
        Comparison comparison = new Comparison(problems);
        writeOwn(folder.comparison("csv"), ComparisonCsv::isOwn, out -> ComparisonCsv.write(comparison, out), messages);
        writeOwn(
                folder.comparison("tex"),
                ComparisonLatex::isOwn,
                out -> new ComparisonLatex(comparison, out).write(credits.citations()),
                messages);
        SummaryFile.write(folder.summary(), problems, row -> show(row, fixed));
        folder.report().write(Page.render(data));
        return new Summary(overview.runs(), overview.runs(RunStatus::isFault), ScenarioTable.of(problems));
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
