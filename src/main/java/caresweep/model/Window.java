package caresweep.model;

import java.io.Serializable;

/** When a visit may start, in {@link Millionths}. It closes before it opens if the visit cannot be on time in it. */
public record Window(long opens, long closes) implements Serializable {
    Window closingLater(long by) {
        return closes == Millionths.OPEN ? this : new Window(opens, Math.min(Millionths.LATEST, closes + by));
    }
}
