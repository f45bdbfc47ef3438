package caresweep.cli;

import caresweep.model.Duty;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.Names;
import caresweep.model.Timetable;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan's timetable, for the terminal. */
final class TimetableText {
    private static final List<String> HEADINGS = List.of("start", "end", "travel", "wait", "window", "visit");

    private final Instance instance;
    private final Legend legend;

    private TimetableText(Instance instance) {
        this.instance = instance;
        legend = instance.legend();
    }

    static void print(Instance instance, List<Timetable.Entry> entries, PrintWriter out) {
        TimetableText text = new TimetableText(instance);
        text.printRoutes(entries.stream().filter(entry -> entry.slot() != null).toList(), out);
        List<String> leftOut = entries.stream()
                .filter(entry -> entry.kind() == Timetable.Kind.LEFT_OUT)
                .map(entry -> "  " + Legend.printable(text.label(Objects.requireNonNull(entry.visit()))))
                .toList();
        if (!leftOut.isEmpty()) {
            out.println("Left out by choice");
            leftOut.forEach(out::println);
            out.println();
        }
    }

    private void printRoutes(List<Timetable.Entry> entries, PrintWriter out) {
        List<Timetable.Slot> slots = entries.stream()
                .map(entry -> Objects.requireNonNull(entry.slot()))
                .toList();
        List<List<String>> rows = IntStream.range(0, entries.size())
                .mapToObj(i -> cells(entries.get(i), slots.get(i), slots.get(Math.max(0, i - 1))))
                .toList();
        int[] widths = Describe.widths(
                Stream.concat(Stream.of(HEADINGS), rows.stream()).toList());
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).position() == 1) {
                out.println(caregiver(slots.get(i)));
                out.println(line(HEADINGS, widths));
            }
            out.println(line(rows.get(i), widths));
            if (slots.get(i).travelAfter() != null) {
                out.println();
            }
        }
    }

    private String caregiver(Timetable.Slot first) {
        String name = Legend.printable(Objects.requireNonNullElse(first.caregiver(), ""));
        if (instance.names() != null) {
            return "Caregiver " + name;
        }
        return "Caregiver %s%s: staff row %s, type %s, wage %s"
                .formatted(
                        first.route(),
                        name.isEmpty() ? "" : " (" + name + ")",
                        first.staffRow(),
                        first.staffType(),
                        Millionths.text(
                                instance.staff().get(first.staffRow() - 1).wage()));
    }

    private List<String> cells(Timetable.Entry entry, Timetable.Slot slot, Timetable.Slot before) {
        BigDecimal wait = slot.position() == 1
                ? firstWait(slot)
                : slot.start().subtract(before.end()).subtract(slot.travelBefore());
        return List.of(
                legend.time(slot.start()),
                legend.time(slot.end()),
                Describe.plain(slot.travelBefore()),
                Describe.plain(wait),
                legend.time(entry.window().opens()) + "-"
                        + legend.time(entry.window().closes()),
                Legend.printable(
                        entry.visit() == null
                                ? "break at " + place(entry.placeId())
                                : visit(entry.visit(), entry, slot)));
    }

    private BigDecimal firstWait(Timetable.Slot first) {
        long leaves = instance.earliestDeparture(instance.staff().get(first.staffRow() - 1));
        return instance.variant().duty() == Duty.ROSTERED_FROM_SHIFT_START
                ? first.start().subtract(first.travelBefore()).subtract(Millionths.decimal(leaves))
                : BigDecimal.ZERO;
    }

    private String place(int id) {
        Names names = instance.names();
        if (id == 1 || id > instance.visits().size()) {
            return "the start point";
        }
        return names == null ? instance.nameOf(id) : names.service(id).patient();
    }

    private String visit(Timetable.Care visit, Timetable.Entry entry, Timetable.Slot slot) {
        StringJoiner words = new StringJoiner(", ").add(label(visit));
        if (visit.splitPart() > 0) {
            words.add("part " + visit.splitPart() + " of " + (visit.id() - visit.splitPart()));
        }
        visit.tiedTo().forEach(id -> words.add("tied to " + instance.nameOf(id)));
        BigDecimal closes = entry.windowEnd();
        if (closes != null && slot.start().compareTo(closes) > 0) {
            words.add("late by " + Describe.plain(slot.start().subtract(closes)));
        }
        return words.toString();
    }

    /** The row's id, which plans and dependencies use, and beside it what the planner calls the visit. */
    private String label(Timetable.Care visit) {
        if (instance.names() != null) {
            return instance.nameOf(visit.id());
        }
        String own = Stream.of(
                        visit.name(),
                        legend.labels().describe(visit.id()).orElse(null),
                        visit.orgIdText() == null ? null : "org_id " + visit.orgIdText())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return visit.id() + (own.isEmpty() ? "" : " (" + own + ")");
    }

    private static String line(List<String> cells, int[] widths) {
        int last = cells.size() - 1;
        return IntStream.range(0, last)
                        .mapToObj(i -> " ".repeat(2 + widths[i] - cells.get(i).length()) + cells.get(i))
                        .collect(Collectors.joining())
                + "  " + cells.get(last);
    }
}
