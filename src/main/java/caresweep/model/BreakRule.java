package caresweep.model;

import java.io.Serializable;

/** One break a day, which starts from {@code earliest} to {@code latest}. Times are {@link Millionths}. */
public record BreakRule(long earliest, long latest, long duration) implements Serializable {}
