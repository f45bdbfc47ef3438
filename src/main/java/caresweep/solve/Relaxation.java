package caresweep.solve;

import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plain day that has a plan whenever a given day has one, so that what is proven of it holds for that day too. It has
 * no breaks or gaps between windows, preferences bind only by type, all overtime is shift time, and everybody starts and ends at the
 * nearest point. Optional visits stay, since one may be a short cut.
 */
final class Relaxation {
    private Relaxation() {}

    static Instance of(Instance day) {
        CostFunction function = day.costFunction();
        if (Feature.of(day).isEmpty() && !function.has(CostTerm.UNQUALIFIED)) {
            return day;
        }
        return day.withTravel(travel(day))
                .withStaff(day.staff().stream()
                        .map(row -> new StaffRow(
                                row.type(), row.count(), row.shiftStart(), row.endOfOvertime(), row.wage()))
                        .toList())
                .withVisits(day.visits().stream()
                        .map(visit -> visit.withQualified(typesFor(visit, day, function), visit.relaxed()))
                        .toList());
    }

    /** Those of which some staff row may perform it, at whatever price. */
    private static Set<Integer> typesFor(Visit visit, Instance day, CostFunction function) {
        VisitTerms terms = visit.terms();
        Set<Integer> types = new HashSet<>(function.has(CostTerm.UNQUALIFIED) ? day.types() : visit.qualified());
        if (!terms.preferred().isEmpty() || !terms.excluded().isEmpty()) {
            types.retainAll(IntStream.rangeClosed(1, day.staff().size())
                    .filter(row -> !WorkdayFit.isExcluded(day, visit, row) && !WorkdayFit.isUnwanted(visit, row))
                    .mapToObj(row -> day.staff().get(row - 1).type())
                    .collect(Collectors.toSet()));
        }
        return types;
    }

    private static TravelMatrix travel(Instance day) {
        if (day.pointCount() == 0) {
            return day.travel();
        }
        int size = day.visits().size();
        int[] starts = day.staff().stream().mapToInt(day::startOf).distinct().toArray();
        int[] ends = day.staff().stream().mapToInt(day::endOf).distinct().toArray();
        long[][] legs = new long[size][];
        for (int id = 1; id <= size; id++) {
            long[] row = id == 1 ? shortestFrom(day, starts) : day.travel().from(id);
            legs[id - 1] = Arrays.copyOf(row, size);
            legs[id - 1][size - 1] =
                    Arrays.stream(ends).mapToLong(end -> row[end - 1]).reduce(TravelMatrix.NO_ROUTE, Math::min);
            legs[id - 1] = id == 1 ? legs[0] : TravelMatrix.shared(legs[id - 1], legs[id - 2]);
        }
        return new TravelMatrix(legs);
    }

    private static long[] shortestFrom(Instance day, int[] ids) {
        return IntStream.rangeClosed(1, day.travel().size())
                .mapToLong(to -> Arrays.stream(ids)
                        .mapToLong(from -> day.travel().between(from, to))
                        .reduce(TravelMatrix.NO_ROUTE, Math::min))
                .toArray();
    }
}
