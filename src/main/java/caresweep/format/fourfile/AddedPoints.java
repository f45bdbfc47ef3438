package caresweep.format.fourfile;

import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.model.Coordinates;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.TravelMatrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes ordinary points of the starts and ends that visits.csv has no point for, so that no solver need know of them. */
final class AddedPoints {
    /** These three stand in for a point's number until the matrix is read. This one is at no distance from anywhere. */
    static final int OPEN = -1;

    static final int END_AT_FIRST_ROW = -2;
    static final int START_AT_LAST_ROW = -3;

    private final Instance day;
    private final int last;
    private final List<Integer> added = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();

    private AddedPoints(Instance day) {
        this.day = day;
        last = day.visits().size();
    }

    static Instance resolve(Instance day, InputFile staffFile, Faults faults) {
        AddedPoints points = new AddedPoints(day);
        Instance staffed =
                day.withStaff(day.staff().stream().map(points::resolved).toList());
        for (int standIn : points.added) {
            if (standIn != OPEN) {
                faults.warn(staffFile.path() + ": " + points.doubt(standIn == END_AT_FIRST_ROW));
            }
        }
        return points.added.isEmpty()
                ? staffed
                : staffed.withTravel(day.travel().select(points.sources())).withLegend(points.legend());
    }

    private StaffRow resolved(StaffRow row) {
        StaffTerms terms = row.terms();
        return row.withTerms(terms.withPoints(number(terms.startPoint()), number(terms.endPoint())));
    }

    private int number(int point) {
        return point >= 0 ? point : numbers.computeIfAbsent(point, this::add);
    }

    private int add(int standIn) {
        if (standIn != OPEN && isOneOffice(standIn == END_AT_FIRST_ROW)) {
            return 0;
        }
        added.add(standIn);
        return day.pointCount() + added.size();
    }

    private boolean isOneOffice(boolean inbound) {
        TravelMatrix travel = day.travel();
        return IntStream.range(2, last)
                .allMatch(id -> inbound
                        ? travel.between(id, 1) == travel.between(id, last)
                        : travel.between(1, id) == travel.between(last, id));
    }

    /** Some matrices have mere fillers for the legs into the start and out of the end. */
    private String doubt(boolean isEnd) {
        return "%s %s takes the travel times %s that row, which differ from those of id %s; for the usual %s, write %s"
                .formatted(
                        isEnd ? "end_id" : "start_id",
                        isEnd ? 1 : last,
                        isEnd ? "to" : "from",
                        isEnd ? last : 1,
                        isEnd ? "end" : "start",
                        isEnd ? last : 1);
    }

    /** For each row and point, the id whose times it has. */
    private int[] sources() {
        return IntStream.concat(
                        IntStream.rangeClosed(1, day.travel().size()),
                        added.stream()
                                .mapToInt(standIn -> standIn == OPEN
                                        ? TravelMatrix.ANYWHERE
                                        : standIn == END_AT_FIRST_ROW ? 1 : last))
                .toArray();
    }

    /** An open end has no coordinates, so a map ends the route at its last visit. */
    private Legend legend() {
        Legend old = day.legend();
        Map<Integer, Coordinates> coordinates = new HashMap<>(old.coordinates());
        int[] ids = sources();
        for (int i = day.travel().size(); i < ids.length; i++) {
            Coordinates where = old.coordinates().get(ids[i]);
            if (where != null) {
                coordinates.put(i + 1, where);
            }
        }
        return old.withCoordinates(coordinates);
    }
}
