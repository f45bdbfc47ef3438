package caresweep.solve;

import java.util.function.BooleanSupplier;

/** A run's clock: how much time it has, and whether it has been called off. */
public final class Budget {
    private final long began;
    private final double limit;
    private final BooleanSupplier cancelled;

    /** Starts the clock; {@code seconds} may be infinite. */
    public Budget(double seconds, BooleanSupplier cancelled) {
        this(System.nanoTime(), seconds, cancelled);
    }

    private Budget(long began, double limit, BooleanSupplier cancelled) {
        this.began = began;
        this.limit = limit;
        this.cancelled = cancelled;
    }

    /** The same clock, running out after this share of the time that is left. */
    public Budget share(double part) {
        return new Budget(began, elapsed() + remaining() * part, cancelled);
    }

    /** The same clock, running out after so many seconds from now if not before. */
    public Budget atMost(double seconds) {
        return new Budget(began, Math.min(limit, elapsed() + seconds), cancelled);
    }

    public double elapsed() {
        return (System.nanoTime() - began) / 1e9;
    }

    public double remaining() {
        return Math.max(0, limit - elapsed());
    }

    /** The seconds since the time ran out; negative before. */
    public double overrun() {
        return elapsed() - limit;
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    public boolean isOver() {
        return elapsed() >= limit || isCancelled();
    }
}
