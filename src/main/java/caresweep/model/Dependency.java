package caresweep.model;

/**
 * A tie between the starts of two visits, binding when both are performed.
 *
 * @param forward how long {@code second} may start after {@code first}
 * @param backward how long {@code first} may start after {@code second}
 * @param label the file's {@code type}; it decides nothing
 * @param apart whether the visits need two different caregivers
 */
public record Dependency(int first, int second, Lag forward, Lag backward, int label, boolean apart) {

    /** One starting order, in {@link Millionths}. A fixed lag must hold; otherwise one of the two must. */
    public record Lag(long min, long max, boolean fixed) {}
}
