package caresweep.format.agency;

import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.model.Coordinates;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/** Distances between coordinates, and the slips in them that would make every travel time wrong. */
final class Positions {
    private static final double EARTH_RADIUS_KM = 6_371;
    /** A place is out of line if it is this far from the middle, and so many times as far as the typical one. */
    private static final double FAR_KM = 100;

    private static final double FAR_FACTOR = 10;

    /** Degrees from south to north, and from west to east. */
    private record Area(String name, double south, double north, double west, double east) {
        boolean holds(Coordinates where) {
            return where.y() >= south && where.y() <= north && where.x() >= west && where.x() <= east;
        }
    }

    private static final Area INHABITED = new Area("", -56, 72, -180, 180);
    /** Those whose places, with their coordinates swapped, are neither beyond a pole nor close to one. */
    private static final List<Area> SWAPPABLE =
            List.of(new Area("Europe", 35, 72, -25, 45), new Area("South America", -56, 13, -82, -34));

    private Positions() {}

    /** A point in space, in kilometres. The straight line between two is as good as the arc, over any day's drive. */
    static double[] inSpace(Coordinates where) {
        double lat = Math.toRadians(where.y());
        double lon = Math.toRadians(where.x());
        double fromAxis = EARTH_RADIUS_KM * StrictMath.cos(lat);
        return new double[] {
            fromAxis * StrictMath.cos(lon), fromAxis * StrictMath.sin(lon), EARTH_RADIUS_KM * StrictMath.sin(lat)
        };
    }

    static double kilometres(double[] one, double[] other) {
        double x = one[0] - other[0];
        double y = one[1] - other[1];
        double z = one[2] - other[2];
        return Math.sqrt(x * x + y * y + z * z);
    }

    private static double kilometres(Coordinates one, Coordinates other) {
        return kilometres(inSpace(one), inSpace(other));
    }

    /** As in "52.09 north, 5.12 east". */
    static String text(Coordinates where) {
        return String.format(
                Locale.ROOT,
                "%.2f %s, %.2f %s",
                Math.abs(where.y()),
                where.y() < 0 ? "south" : "north",
                Math.abs(where.x()),
                where.x() < 0 ? "west" : "east");
    }

    static Optional<Coordinates> middleOf(List<Place> places) {
        List<Coordinates> all =
                places.stream().map(Place::where).filter(Objects::nonNull).toList();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(new Coordinates(median(all, Coordinates::x), median(all, Coordinates::y)));
    }

    private static double median(List<Coordinates> all, ToDoubleFunction<Coordinates> figure) {
        return all.stream().mapToDouble(figure).sorted().toArray()[(all.size() - 1) / 2];
    }

    /** {@code decisive} says whether travel times come from them. If not, they only serve to draw. */
    static void check(List<Place> places, boolean decisive, Faults faults) {
        List<Coordinates> all =
                places.stream().map(Place::where).filter(Objects::nonNull).toList();
        BiConsumer<InputCell, String> report = decisive ? faults::add : faults::warnOncePerColumn;
        middleOf(places).ifPresent(middle -> {
            double limit = Math.max(FAR_KM, FAR_FACTOR * median(all, where -> kilometres(where, middle)));
            for (Place place : places) {
                Coordinates where = place.where();
                if (where != null && kilometres(where, middle) > limit) {
                    report.accept(
                            place.source(),
                            "lies %s km from the other places; %s"
                                    .formatted(
                                            Math.round(kilometres(where, middle)),
                                            kilometres(swapped(where), middle) <= limit
                                                    ? "its lat and lon are swapped"
                                                    : "correct its lat and lon"));
                }
            }
            String whole = "%s: the places lie around %s, "
                    .formatted(places.get(0).source().file().path(), text(middle));
            doubtOn(middle)
                    .ifPresent(
                            doubt -> faults.warn(
                                    whole + doubt
                                            + "; if the columns lat and lon are swapped, the travel times and maps are wrong, so pass --column lat=lon --column lon=lat"));
        });
    }

    private static Optional<String> doubtOn(Coordinates middle) {
        if (!INHABITED.holds(middle)) {
            return Optional.of("which is near a pole");
        }
        return SWAPPABLE.stream()
                .filter(area -> area.holds(swapped(middle)) && !area.holds(middle))
                .map(area -> "and with latitude and longitude swapped they would lie in " + area.name)
                .findFirst();
    }

    private static Coordinates swapped(Coordinates where) {
        return new Coordinates(where.y(), where.x());
    }
}
