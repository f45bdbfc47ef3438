package caresweep.model;

import java.io.Serializable;

/** One row of staff.csv: {@code count} like caregivers. Times and wage are {@link Millionths}. */
public record StaffRow(int type, int count, long shiftStart, long shiftEnd, long wage, StaffTerms terms)
        implements Serializable {
    public StaffRow(int type, int count, long shiftStart, long shiftEnd, long wage) {
        this(type, count, shiftStart, shiftEnd, wage, StaffTerms.NONE);
    }

    /** The end of the shift and of all the overtime that is allowed. */
    public long endOfOvertime() {
        return shiftEnd == Millionths.OPEN || terms.maxOvertime() == Millionths.OPEN
                ? Millionths.OPEN
                : shiftEnd + terms.maxOvertime();
    }

    public StaffRow withCount(int other) {
        return new StaffRow(type, other, shiftStart, shiftEnd, wage, terms);
    }

    public StaffRow withWage(long other) {
        return new StaffRow(type, count, shiftStart, shiftEnd, other, terms);
    }

    public StaffRow withTerms(StaffTerms other) {
        return new StaffRow(type, count, shiftStart, shiftEnd, wage, other);
    }
}
