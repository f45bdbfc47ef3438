package caresweep.format.ampl;

import caresweep.format.text.InputFile;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.InstanceRules;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the public AMPL copy of a day of Bredström and Rönnqvist (2008). It is no format for users' files: some days of
 * the copy need a correction that only the catalogue knows.
 */
public final class BredstromFile {
    /** What the matrix has between two synchronised visits. The copy's own lists of pairs are wrong on two days. */
    private static final long SAME_ADDRESS = 10_000 * Millionths.ONE;

    /** The three levels of van Montfort and others, so that scenarios apply. The whole team has the highest. */
    private static final List<Integer> TYPES = List.of(1, 2, 3);

    private final InputFile file;
    private final String text;

    private BredstromFile(InputFile file) {
        this.file = file;
        text = Text.read(file, Text.MAX_TABLE_BYTES);
    }

    /** Durations are multiplied by the factor, and rounded down to whole units. */
    public static Instance read(InputFile file, BigDecimal durationFactor) {
        return InstanceRules.require(new BredstromFile(file).day(durationFactor), file.path());
    }

    private Instance day(BigDecimal durationFactor) {
        long[][] travel = table("t_ij");
        int[] placeOfRow = IntStream.rangeClosed(0, travel.length)
                .map(row -> row % travel.length)
                .toArray();
        IntStream.range(0, travel.length).forEach(place -> travel[place][place] = 0);
        long horizon = table("T")[0][0];
        StaffRow team = new StaffRow(3, (int) (table("kn")[0][0] / Millionths.ONE), 0, horizon, Millionths.ONE);
        return Instance.of(
                TYPES,
                List.of(team),
                visits(placeOfRow, durationFactor),
                TravelMatrix.betweenPlaces(travel, placeOfRow),
                pairs(travel));
    }

    /** The copy repeats the day in three columns, of which the first is read. */
    private List<Visit> visits(int[] placeOfRow, BigDecimal durationFactor) {
        long[][] earliest = table("e_id");
        long[][] latest = table("l_id");
        long[][] durations = table("s_id");
        List<Visit> visits = new ArrayList<>();
        for (int place : placeOfRow) {
            long duration = Millionths.decimal(durations[place][0])
                            .multiply(durationFactor)
                            .longValue()
                    * Millionths.ONE;
            visits.add(new Visit(
                    visits.size() + 1,
                    earliest[place][0],
                    latest[place][0],
                    duration,
                    Set.copyOf(TYPES),
                    Visit.Kind.SINGLE,
                    place,
                    0,
                    false));
        }
        return visits;
    }

    private static List<Dependency> pairs(long[][] travel) {
        Dependency.Lag together = new Dependency.Lag(0, 0, false);
        List<Dependency> pairs = new ArrayList<>();
        for (int second = 1; second < travel.length; second++) {
            for (int first = 1; first < second; first++) {
                if (travel[first][second] == SAME_ADDRESS) {
                    pairs.add(new Dependency(
                            first + 1, second + 1, together, together, Dependency.SYNCHRONISATION, false));
                }
            }
        }
        return pairs;
    }

    /** A parameter's rows without their labels. A single number is a table of one. */
    private long[][] table(String name) {
        Matcher parameter =
                Pattern.compile("param " + name + ":([^=;]*)=([\\d\\s]+);").matcher(text);
        if (!parameter.find()) {
            throw new BadInputException(
                    "%s: 'param %s' is missing, or is no table of whole numbers".formatted(file.path(), name));
        }
        int labels = parameter.group(1).isEmpty() ? 0 : 1;
        return parameter
                .group(2)
                .strip()
                .lines()
                .map(row -> Arrays.stream(row.strip().split("\\s+"))
                        .skip(labels)
                        .mapToLong(number -> Long.parseLong(number) * Millionths.ONE)
                        .toArray())
                .toArray(long[][]::new);
    }
}
