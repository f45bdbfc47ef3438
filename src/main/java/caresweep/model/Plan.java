package caresweep.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Who performs what, and when. A plan may be partial or wrong: only the checker can tell. */
public record Plan(List<Route> routes) {
    public static final Plan EMPTY = new Plan(List.of());

    /** One caregiver's day. {@code staffRow} counts the data rows of staff.csv from 1. */
    public record Route(int staffRow, List<Stop> stops) {
        public Route {
            stops = List.copyOf(stops);
        }
    }

    /** A visit and its start, in the user's time unit. */
    public record Stop(int visitId, BigDecimal start) {}

    public Plan {
        routes = List.copyOf(routes);
    }

    /** With its starts to the nearest millionth, as a day's own times are. That undoes the noise of floating point. */
    public Plan rounded() {
        return new Plan(routes.stream()
                .map(route -> new Route(
                        route.staffRow,
                        route.stops.stream()
                                .map(stop -> new Stop(
                                        stop.visitId, Millionths.tidy(stop.start.setScale(6, RoundingMode.HALF_UP))))
                                .toList()))
                .toList());
    }
}
