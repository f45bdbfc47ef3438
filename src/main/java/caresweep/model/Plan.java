package caresweep.model;

import java.math.BigDecimal;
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
}
