package caresweep.model;

/** One row of staff.csv: {@code count} like caregivers. Times and wage are {@link Millionths}. */
public record StaffRow(int type, int count, long shiftStart, long shiftEnd, long wage) {}
