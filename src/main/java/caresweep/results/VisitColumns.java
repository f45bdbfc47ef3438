package caresweep.results;

import static caresweep.results.Column.decimal;
import static caresweep.results.Column.ids;
import static caresweep.results.Column.int32;
import static caresweep.results.Column.text;

import caresweep.model.Timetable;
import caresweep.results.Column.Getter;
import java.util.List;

/** The columns of the table {@code visits}. */
final class VisitColumns {
    record Source(String runId, Timetable.Entry entry) {}

    static final List<Column<Source>> ALL = List.of(
            text("run_id", "The run.", Source::runId),
            int32("route", "From 1.", of(Timetable.Entry::route)),
            int32(
                    "staff_row",
                    "The row of `staff.csv`, from 1. In a Udine instance, the caregiver's place in the list.",
                    of(Timetable.Entry::staffRow)),
            int32(
                    "staff_type",
                    "Its type. In a Udine instance, a number for the set of abilities.",
                    of(Timetable.Entry::staffType)),
            text("caregiver", "Udine instances only: the caregiver's id.", of(Timetable.Entry::caregiver)),
            int32("position", "On the route, from 1.", of(Timetable.Entry::position)),
            int32(
                    "visit_id",
                    "As in `visits.csv`. In a Udine instance, services are numbered from 2.",
                    of(Timetable.Entry::visitId)),
            int32(
                    "org_id",
                    "As in `visits.csv`: 0 where there is none, and null for text and for numbers over 2,147,483,647. In a Udine instance, the patient's place in the list.",
                    of(Timetable.Entry::orgId)),
            int32("split_part", "1 or 2 for a part, else 0.", of(Timetable.Entry::splitPart)),
            text(
                    "name",
                    "The `name` in `visits.csv`; in a Udine instance, \"SERVICE at PATIENT\".",
                    of(Timetable.Entry::name)),
            decimal("start", "Of the visit.", of(Timetable.Entry::start)),
            decimal("end", "Of the visit.", of(Timetable.Entry::end)),
            decimal("window_start", "The window for its start. An open end is null.", of(Timetable.Entry::windowStart)),
            decimal("window_end", "The window for its start. An open end is null.", of(Timetable.Entry::windowEnd)),
            decimal("travel_before", "The leg that leads to it.", of(Timetable.Entry::travelBefore)),
            decimal("travel_after", "On a route's last visit, the leg home.", of(Timetable.Entry::travelAfter)),
            ids(
                    "tied_to",
                    "The ids of the performed visits that it shares a dependency with.",
                    of(Timetable.Entry::tiedTo)),
            text("org_id_text", "The `org_id` as it is written.", of(Timetable.Entry::orgIdText)));

    private VisitColumns() {}

    private static <T> Getter<Source, T> of(Getter<Timetable.Entry, T> getter) {
        return source -> getter.from(source.entry);
    }
}
