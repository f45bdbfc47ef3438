package caresweep.format.agency;

import caresweep.format.text.Faults;
import caresweep.model.Millionths;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The travel times between an export's places: from its table, or else estimated from their coordinates. */
final class Journeys {
    private final Optional<TravelTable> table;
    private final ImportOptions options;
    private final Set<Place> homes;
    private boolean estimated;
    private boolean mirrored;

    Journeys(Optional<TravelTable> table, List<Place> homes, ImportOptions options) {
        this.table = table;
        this.homes = Set.copyOf(homes);
        this.options = options;
    }

    /** The times between these places, which differ. One that cannot be had is reported. */
    long[][] between(List<Place> places, Faults faults) {
        int[] numbers = places.stream()
                .mapToInt(place -> table.map(known -> known.numberOf(place)).orElse(-1))
                .toArray();
        double[][] points = places.stream()
                .map(place -> place.where() == null ? new double[0] : Positions.inSpace(place.where()))
                .toArray(double[][]::new);
        boolean[] mayEstimate = new boolean[places.size()];
        IntStream.range(0, places.size())
                .forEach(i -> mayEstimate[i] = table.isEmpty() || homes.contains(places.get(i)));
        long[][] legs = new long[places.size()][places.size()];
        for (int from = 0; from < legs.length; from++) {
            for (int to = 0; to < legs.length; to++) {
                long leg = from == to ? 0 : listed(numbers[from], numbers[to]);
                if (leg == TravelTable.UNKNOWN && (mayEstimate[from] || mayEstimate[to])) {
                    leg = estimate(points[from], points[to]);
                }
                if (leg == TravelTable.UNKNOWN && from < to) {
                    reportLack(places.get(from), places.get(to), mayEstimate[from] || mayEstimate[to], faults);
                }
                legs[from][to] = leg;
            }
        }
        return legs;
    }

    private long listed(int from, int to) {
        if (table.isEmpty()) {
            return TravelTable.UNKNOWN;
        }
        long leg = table.get().between(from, to);
        long back = table.get().between(to, from);
        mirrored |= leg == TravelTable.UNKNOWN && back != TravelTable.UNKNOWN;
        return leg == TravelTable.UNKNOWN ? back : leg;
    }

    /** To the nearest minute. Within one building there is no journey. */
    private long estimate(double[] from, double[] to) {
        if (from.length == 0 || to.length == 0) {
            return TravelTable.UNKNOWN;
        }
        estimated = true;
        double kilometres = Positions.kilometres(from, to);
        double minutes = kilometres == 0 ? 0 : options.parking() + 60 * options.detour() * kilometres / options.speed();
        return Math.round(Math.min(minutes, (double) Millionths.MAX / Millionths.ONE)) * Millionths.ONE;
    }

    private void reportLack(Place from, Place to, boolean needsCoordinates, Faults faults) {
        if (needsCoordinates) {
            Stream.of(from, to)
                    .filter(place -> place.where() == null)
                    .forEach(
                            place -> faults.add(
                                    place.source(),
                                    "has no coordinates, so its travel times cannot be estimated; fill in lat and lon, or list its journeys in a table travel"));
        } else {
            faults.add(
                    table.orElseThrow().file,
                    "there is no time between %s and %s; add it, or NA if there is no route"
                            .formatted(Faults.quote(from.name()), Faults.quote(to.name())));
        }
    }

    /** Where the times that have been asked for are from. */
    List<String> notes(List<Place> places) {
        List<String> notes = new ArrayList<>();
        table.ifPresent(known -> notes.add("Travel times are from " + known.file.path()
                + (mirrored ? ". Where it has one direction only, the other takes as long." : ".")));
        if (estimated) {
            notes.add(
                    "%s are estimated from the coordinates, around %s: straight lines x %s (--detour) at %s km/h (--speed), plus %s minutes (--parking)."
                            .formatted(
                                    table.isEmpty() ? "Travel times" : "Those to and from caregivers' homes",
                                    Positions.text(Positions.middleOf(places).orElseThrow()),
                                    plain(options.detour()),
                                    plain(options.speed()),
                                    plain(options.parking())));
        }
        return notes;
    }

    private static String plain(double number) {
        return Millionths.tidy(BigDecimal.valueOf(number)).toPlainString();
    }
}
