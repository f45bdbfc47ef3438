package caresweep.format.agency;

import caresweep.model.BadInputException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about an export beyond its tables.
 *
 * @param columns the export's own names for columns, by our name or by TABLE.NAME
 * @param dates null if the tables must show the order
 * @param speed in kilometres an hour
 * @param detour the length of a road for a straight line of 1
 * @param parking the minutes that every journey takes on top
 */
public record ImportOptions(
        Map<String, String> columns, @Nullable DateOrder dates, double speed, double detour, double parking) {
    public static final ImportOptions DEFAULT = new ImportOptions(Map.of(), null, 30, 1.3, 3);

    public ImportOptions {
        if (!(speed > 0 && detour >= 1 && parking >= 0) || !Double.isFinite(speed + detour + parking)) {
            throw new BadInputException("--speed must be above 0, --detour 1 or more, and --parking 0 or more");
        }
    }
}
