package caresweep.model;

import java.io.Serializable;

/** One row of staff.csv: {@code count} like caregivers. Times and wage are {@link Millionths}. */
public record StaffRow(int type, int count, long shiftStart, long shiftEnd, long wage) implements Serializable {}
