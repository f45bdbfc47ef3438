package caresweep.format.agency;

import caresweep.format.text.CsvTable;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.Numbers;
import caresweep.model.Coordinates;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A client's address, the office, or a caregiver's home.
 *
 * @param source the cell that names it
 * @param where longitude and latitude, if they are known
 */
record Place(String name, InputCell source, @Nullable Coordinates where) {
    private static final int POLE = 90;
    private static final int DATE_LINE = 180;

    /** With the row's coordinates. Programs write 0 and 0 for an address that they could not find. */
    static Place read(String name, InputCell source, ExportTable table, CsvTable.Line row) {
        Optional<InputCell> lat = table.filled(row, "lat");
        Optional<InputCell> lon = table.filled(row, "lon");
        if (lat.isPresent() != lon.isPresent()) {
            table.faults.add(
                    lat.or(() -> lon).orElseThrow(),
                    "is half a position, since the row has no number for %s; fill in both"
                            .formatted(lat.isPresent() ? "lon" : "lat"));
        }
        double y = lat.map(cell -> degrees(cell, POLE, table.faults)).orElse(Double.NaN);
        double x = lon.map(cell -> degrees(cell, DATE_LINE, table.faults)).orElse(Double.NaN);
        return new Place(
                name, source, x == 0 && y == 0 ? null : Coordinates.of(x, y).orElse(null));
    }

    private static double degrees(InputCell cell, int most, Faults faults) {
        double degrees = Numbers.parse(cell.text().replace('\u2212', '-'))
                .map(BigDecimal::doubleValue)
                .orElse(Double.NaN);
        if (Math.abs(degrees) <= most) {
            return degrees;
        }
        faults.add(
                cell,
                Math.abs(degrees) <= DATE_LINE
                        ? "is beyond the pole; lat and lon may be swapped"
                        : "is no number of degrees; write it as in 52.0907, with a minus for south and west");
        return Double.NaN;
    }
}
