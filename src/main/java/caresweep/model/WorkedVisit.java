package caresweep.model;

import java.io.Serializable;

/** A visit as it was really worked, by a caregiver of a staff row that is counted from 1. Times are {@link Millionths}. */
public record WorkedVisit(int visitId, int staffRow, long start, long end) implements Serializable {}
