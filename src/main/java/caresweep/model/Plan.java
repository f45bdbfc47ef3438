package caresweep.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Who performs what, and when. A plan may be partial or wrong: only the checker can tell. */
@Api
public record Plan(List<Route> routes) {
    public static final Plan EMPTY = new Plan(List.of());

    /** One caregiver's day. {@code staffRow} counts the data rows of staff.csv from 1. */
    public record Route(int staffRow, List<Stop> stops, List<Break> breaks) {
        public Route {
            stops = List.copyOf(stops);
            breaks = List.copyOf(breaks);
        }

        public Route(int staffRow, List<Stop> stops) {
            this(staffRow, stops, List.of());
        }

        public boolean isEmpty() {
            return stops.isEmpty() && breaks.isEmpty();
        }

        private Route rounded() {
            return new Route(
                    staffRow,
                    stops.stream()
                            .map(stop -> new Stop(stop.visitId, round(stop.start)))
                            .toList(),
                    breaks.stream()
                            .map(rest -> new Break(rest.atVisitId, round(rest.start)))
                            .toList());
        }
    }

    /** A break at the address of a visit, or {@link #AT_START}. Its start says where it falls among the stops. */
    public record Break(int atVisitId, BigDecimal start) {
        /** At the caregiver's start point. */
        public static final int AT_START = 0;
    }

    /** A visit and its start, in the user's time unit. */
    public record Stop(int visitId, BigDecimal start) {}

    public Plan {
        routes = List.copyOf(routes);
    }

    /** The ids of the visits and parts on its routes. */
    public Set<Integer> performed() {
        Set<Integer> ids = new HashSet<>();
        for (Route route : routes) {
            for (Stop stop : route.stops) {
                ids.add(stop.visitId());
            }
        }
        return ids;
    }

    /** With its starts to the nearest millionth, as a day's own times are. That undoes the noise of floating point. */
    public Plan rounded() {
        return new Plan(routes.stream().map(Route::rounded).toList());
    }

    private static BigDecimal round(BigDecimal start) {
        return Millionths.tidy(start.setScale(Millionths.DECIMALS, RoundingMode.HALF_UP));
    }
}
