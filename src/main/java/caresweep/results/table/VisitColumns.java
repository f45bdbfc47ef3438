package caresweep.results.table;

import static caresweep.results.table.ResultColumn.decimal;
import static caresweep.results.table.ResultColumn.flag;
import static caresweep.results.table.ResultColumn.ids;
import static caresweep.results.table.ResultColumn.int32;
import static caresweep.results.table.ResultColumn.text;

import caresweep.Outcome;
import caresweep.model.Coordinates;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Timetable;
import caresweep.results.table.ResultColumn.Getter;
import java.util.List;
import java.util.stream.Stream;

/** The columns of the table {@code visits}. */
public final class VisitColumns {
    private static final String DRAWN = "The coordinates of those three places, where the day has them.";

    private static final String LABELS = "These labels of `visits.csv`.";
    private static final List<List<String>> PLACES = Stream.of("place", "start", "end")
            .map(place -> List.of(place + "_id", place + "_x", place + "_y"))
            .toList();

    record VisitEntry(String runId, Timetable.Entry entry) {}

    private static final List<ResultColumn<VisitEntry>> OF_THE_PLAN = List.of(
            text("run_id", "The run.", VisitEntry::runId),
            int32("route", "From 1.", slot(Timetable.Slot::route)),
            int32(
                    "staff_row",
                    "The row of `staff.csv`, from 1. In a JSON day, the caregiver's place in the list.",
                    slot(Timetable.Slot::staffRow)),
            int32(
                    "staff_type",
                    "Its type. In a JSON day, a number for the set of abilities.",
                    slot(Timetable.Slot::staffType)),
            text(
                    "caregiver",
                    "The `name` in `staff.csv`; in a JSON day, the caregiver's id.",
                    slot(Timetable.Slot::caregiver)),
            int32("position", "On the route, from 1.", slot(Timetable.Slot::position)),
            int32(
                    "visit_id",
                    "As in `visits.csv`. In a JSON day, services are numbered from 2.",
                    care(Timetable.Care::id)),
            int32(
                    "org_id",
                    "As in `visits.csv`: 0 where there is none, and null for text and for numbers over 2,147,483,647. In a JSON day, the patient's place in the list.",
                    care(Timetable.Care::orgId)),
            int32("split_part", "1 or 2 for a part, else 0.", care(Timetable.Care::splitPart)),
            text(
                    "name",
                    "The `name` in `visits.csv`; in a JSON day, \"SERVICE at PATIENT\".",
                    care(Timetable.Care::name)),
            decimal("start", "Of the visit or break.", slot(Timetable.Slot::start)),
            decimal("end", "Of the visit or break.", slot(Timetable.Slot::end)),
            decimal(
                    "window_start",
                    "The window for its start: of several, the one that it is in. An open end is null.",
                    source -> source.entry.windowStart()),
            decimal(
                    "window_end",
                    "The window for its start: of several, the one that it is in. An open end is null.",
                    source -> source.entry.windowEnd()),
            decimal("travel_before", "The leg that leads to it.", slot(Timetable.Slot::travelBefore)),
            decimal("travel_after", "On a route's last row, the leg home.", slot(Timetable.Slot::travelAfter)),
            ids(
                    "tied_to",
                    "The ids of the performed visits that it shares a dependency with.",
                    care(Timetable.Care::tiedTo)),
            text("org_id_text", "The `org_id` as it is written.", care(Timetable.Care::orgIdText)),
            text(
                            "kind",
                            "`visit`; `break`, which has no visit's columns; or `left_out`, an optional visit, which has no route's.",
                            (VisitEntry source) -> source.entry.kind().toString())
                    .whenAbsent(Timetable.Kind.VISIT.toString()),
            int32("place_id", "The id of the place where it is.", source -> source.entry.placeId()),
            int32("start_id", "On a route's first row, the id of its start point.", slot(Timetable.Slot::startId)),
            int32(
                    "end_id",
                    "On its last, that of its end point. An open end has an id beyond those of `visits.csv`.",
                    slot(Timetable.Slot::endId)),
            drawn("place_x"),
            drawn("place_y"),
            drawn("start_x"),
            drawn("start_y"),
            drawn("end_x"),
            drawn("end_y"),
            int32(
                    "level",
                    "The lowest type that may perform this visit or part. JSON days have none.",
                    care(Timetable.Care::level)),
            int32(
                    "whole_level",
                    "The same for the whole visit.",
                    care(visit -> visit.whole().level())),
            decimal(
                    "whole_duration",
                    "The duration of the whole visit.",
                    care(visit -> visit.whole().duration())),
            decimal(
                    "parts_duration",
                    "That of its two parts together, whether it is split or not. Null for a visit that cannot be split.",
                    parts(Timetable.Parts::duration)),
            flag(
                    "relaxed_part",
                    "Whether a type that may not perform the whole visit may perform one of its parts.",
                    parts(Timetable.Parts::relaxed)),
            text("client", LABELS, care(Timetable.Care::client)),
            text("care", LABELS, care(Timetable.Care::kindOfCare)));

    static final List<ResultColumn<VisitEntry>> ALL = Stream.concat(
                    OF_THE_PLAN.stream(), ReplayColumns.<VisitEntry>ofVisits())
            .toList();

    private VisitColumns() {}

    public static List<ResultRow> rowsOf(String runId, Instance day, Outcome outcome) {
        boolean isDrawn = !day.legend().coordinates().isEmpty();
        return outcome.timetable(day).stream()
                .map(entry -> ResultRow.of(ResultTable.VISITS, ALL, new VisitEntry(runId, entry)))
                .map(row -> isDrawn ? locate(row, day.legend()) : row)
                .toList();
    }

    /** Gives a row the legend's coordinates. */
    public static ResultRow locate(ResultRow row, Legend legend) {
        for (List<String> columns : PLACES) {
            Coordinates where = row.get(columns.get(0)) instanceof Integer id
                    ? legend.coordinates().get(id)
                    : null;
            row.set(columns.get(1), where == null ? null : where.x())
                    .set(columns.get(2), where == null ? null : where.y());
        }
        return row;
    }

    /** It is filled by {@link #locate}. */
    private static ResultColumn<VisitEntry> drawn(String name) {
        return decimal(name, DRAWN, source -> null);
    }

    private static <T> Getter<VisitEntry, T> slot(Getter<Timetable.Slot, T> getter) {
        return source -> source.entry.slot() == null ? null : getter.from(source.entry.slot());
    }

    private static <T> Getter<VisitEntry, T> parts(Getter<Timetable.Parts, T> getter) {
        return care(visit ->
                visit.whole().parts() == null ? null : getter.from(visit.whole().parts()));
    }

    private static <T> Getter<VisitEntry, T> care(Getter<Timetable.Care, T> getter) {
        return source -> source.entry.visit() == null ? null : getter.from(source.entry.visit());
    }
}
