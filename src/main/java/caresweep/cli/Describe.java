package caresweep.cli;

import caresweep.check.Metrics;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.Timetable;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Instances and plans in words, for the terminal. */
final class Describe {
    private static final List<String> HEADINGS = List.of("start", "end", "travel", "wait", "window", "visit");

    private Describe() {}

    static String instance(Instance instance) {
        return "%s visits (%s splittable), %s dependencies, %s caregivers"
                .formatted(
                        instance.originalCount(),
                        instance.splittableCount(),
                        instance.dependencies().size(),
                        instance.teamSize());
    }

    static String figures(Instance instance, Metrics metrics) {
        String common = "travel %s, care %s, waiting %s, %s of %s caregivers"
                .formatted(
                        plain(metrics.travel()),
                        plain(metrics.careTime()),
                        plain(metrics.waitingTime()),
                        metrics.caregiversUsed(),
                        instance.teamSize());
        String lateness = instance.softWindows()
                ? "total lateness %s, largest lateness %s, "
                        .formatted(plain(metrics.totalLateness()), plain(metrics.largestLateness()))
                : "";
        return lateness
                + (instance.variant().hasWages()
                        ? "cost %s, %s, %s of %s splittable visits split"
                                .formatted(plain(metrics.cost()), common, metrics.splits(), instance.splittableCount())
                        : common);
    }

    static String plain(BigDecimal number) {
        return Millionths.tidy(number).toPlainString();
    }

    static void timetable(Instance instance, Plan plan, PrintWriter out) {
        List<Timetable.Entry> entries = Timetable.of(instance, plan);
        List<List<String>> rows = IntStream.range(0, entries.size())
                .mapToObj(i -> cells(instance, entries.get(i), entries.get(Math.max(0, i - 1))))
                .toList();
        int[] widths = widths(Stream.concat(Stream.of(HEADINGS), rows.stream()).toList());
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).position() == 1) {
                out.println(caregiver(instance, entries.get(i)));
                out.println(line(HEADINGS, widths));
            }
            out.println(line(rows.get(i), widths));
            if (entries.get(i).travelAfter() != null) {
                out.println();
            }
        }
    }

    /** Of each column of a table. */
    static int[] widths(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
    }

    private static String caregiver(Instance instance, Timetable.Entry first) {
        if (first.caregiver() != null) {
            return "Caregiver " + Legend.printable(first.caregiver());
        }
        return "Caregiver %s: staff row %s, type %s, wage %s"
                .formatted(
                        first.route(),
                        first.staffRow(),
                        first.staffType(),
                        Millionths.text(
                                instance.staff().get(first.staffRow() - 1).wage()));
    }

    private static List<String> cells(Instance instance, Timetable.Entry entry, Timetable.Entry before) {
        BigDecimal wait = entry.position() == 1
                ? BigDecimal.ZERO
                : entry.start().subtract(before.end()).subtract(entry.travelBefore());
        StringJoiner visit = new StringJoiner(", ").add(label(instance, entry));
        if (entry.splitPart() > 0) {
            visit.add("part " + entry.splitPart() + " of " + (entry.visitId() - entry.splitPart()));
        }
        entry.tiedTo().forEach(id -> visit.add("tied to " + instance.nameOf(id)));
        BigDecimal closes = entry.windowEnd();
        if (closes != null && entry.start().compareTo(closes) > 0) {
            visit.add("late by " + plain(entry.start().subtract(closes)));
        }
        Legend legend = instance.legend();
        return List.of(
                legend.time(entry.start()),
                legend.time(entry.end()),
                plain(entry.travelBefore()),
                plain(wait),
                legend.time(entry.windowStart()) + "-" + (closes == null ? "open" : legend.time(closes)),
                Legend.printable(visit.toString()));
    }

    /** The row's id, which plans and dependencies use, and beside it what the planner calls the visit. */
    private static String label(Instance instance, Timetable.Entry entry) {
        if (instance.names() != null) {
            return instance.nameOf(entry.visitId());
        }
        String own = Stream.of(entry.name(), entry.orgIdText() == null ? null : "org_id " + entry.orgIdText())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return entry.visitId() + (own.isEmpty() ? "" : " (" + own + ")");
    }

    private static String line(List<String> cells, int[] widths) {
        int last = cells.size() - 1;
        return IntStream.range(0, last)
                        .mapToObj(i -> " ".repeat(2 + widths[i] - cells.get(i).length()) + cells.get(i))
                        .collect(Collectors.joining())
                + "  " + cells.get(last);
    }
}
