package caresweep.format.agency;

import caresweep.format.text.Faults;
import caresweep.model.VisitTerms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gives each visit to the day whose shifts can serve it: one after midnight may belong to the night shift of the day before. */
final class NightVisits {
    private final NavigableMap<LocalDate, List<StaffTable.Shift>> shifts;
    private final Faults faults;
    private final NavigableMap<LocalDate, List<VisitsTable.Request>> byDay = new TreeMap<>();
    private final List<String> moved = new ArrayList<>();
    private final List<String> unserved = new ArrayList<>();

    private NightVisits(StaffTable staff, Faults faults) {
        shifts = staff.byDate;
        this.faults = faults;
    }

    static NavigableMap<LocalDate, List<VisitsTable.Request>> byDay(
            VisitsTable visits, StaffTable staff, Faults faults) {
        NightVisits nights = new NightVisits(staff, faults);
        visits.byDate.values().forEach(ofDate -> ofDate.forEach(nights::assign));
        faults.warnOfEach(nights.moved);
        faults.warnOfEach(nights.unserved);
        return nights.byDay;
    }

    private void assign(VisitsTable.Request visit) {
        LocalDate date = visit.date();
        if (isCovered(visit, date, 0)) {
            add(date, visit);
        } else if (isCovered(visit, date.minusDays(1), TimeCells.DAY)) {
            moved.add(visit.source()
                    .says("on %s falls into the night shift of %s, and is planned with that day"
                            .formatted(date, date.minusDays(1))));
            add(date.minusDays(1), visit.onTheDayBefore());
        } else if (isCovered(visit, date, TimeCells.DAY)) {
            faults.add(
                    visit.source(),
                    "on %s is before that date's shifts. If the visit is in the night after %s, write %s or the next date; if it is in the night before, add that night's shift to the table staff, or remove the visit"
                            .formatted(date, date, TimeCells.text(visit.window().opens() + TimeCells.DAY)));
        } else if (!shifts.containsKey(date)) {
            add(date, visit);
        } else {
            unserved.add(visit.source()
                    .says("on %s fits into no shift of level %s or more%s"
                            .formatted(
                                    date,
                                    visit.level(),
                                    visit.skipPrice() == VisitTerms.BINDING ? ", so that day has no plan" : "")));
            add(date, visit);
        }
    }

    private boolean isCovered(VisitsTable.Request visit, LocalDate day, long later) {
        return shifts.getOrDefault(day, List.of()).stream()
                .anyMatch(shift -> shift.row().type() >= visit.level() && shift.mayServe(visit, later));
    }

    private void add(LocalDate day, VisitsTable.Request visit) {
        byDay.computeIfAbsent(day, key -> new ArrayList<>()).add(visit);
    }
}
