package caresweep.model;

import java.util.Locale;

/** Who decides whether a splittable visit is split. */
public enum Splitting {
    OPTIONAL,
    NONE,
    ALL;

    /** Whether a row of this kind may be performed. */
    public boolean allows(Visit.Kind kind) {
        return switch (kind) {
            case SINGLE -> true;
            case WHOLE -> this != ALL;
            case FIRST_PART, SECOND_PART -> this != NONE;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
