package caresweep.model;

import java.io.Serializable;
import java.util.Optional;

/** Where a place is drawn: longitude and latitude, or a point in the plane. Travel times do not come from it. */
public record Coordinates(double x, double y) implements Serializable {
    /** Empty unless both are finite. */
    public static Optional<Coordinates> of(double x, double y) {
        return Double.isFinite(x) && Double.isFinite(y) ? Optional.of(new Coordinates(x, y)) : Optional.empty();
    }
}
