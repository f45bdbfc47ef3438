package caresweep.model;

import java.io.Serializable;

/**
 * A temporal dependency between the starts of two visits, binding when both are performed.
 *
 * @param forward how long {@code second} may start after {@code first}
 * @param backward how long {@code first} may start after {@code second}
 * @param label the file's {@code type}; it decides nothing
 * @param apart whether the visits need two different caregivers
 */
public record Dependency(int first, int second, Lag forward, Lag backward, int label, boolean apart)
        implements Serializable {

    public static final int SYNCHRONISATION = 1;
    public static final int PRECEDENCE = 2;
    public static final int DISJUNCTION = 3;

    /** The two start at the same moment. */
    public static Dependency together(int one, int other) {
        Lag none = new Lag(0, 0, false);
        return new Dependency(one, other, none, none, SYNCHRONISATION, false);
    }

    /** The two do not overlap, and either may come first. */
    public static Dependency disjoint(Visit one, Visit other) {
        return new Dependency(
                one.id(),
                other.id(),
                new Lag(one.duration(), Millionths.OPEN, false),
                new Lag(other.duration(), Millionths.OPEN, false),
                DISJUNCTION,
                false);
    }

    /** Whether it asks of a day no more than {@link #disjoint} does. */
    public boolean isDisjointIn(Instance day) {
        return equals(disjoint(day.visit(first), day.visit(second)));
    }

    /** The same rule for two other ids. */
    public Dependency between(int newFirst, int newSecond) {
        return new Dependency(newFirst, newSecond, forward, backward, label, apart);
    }

    /** Whether it has the two start at the same moment. */
    public boolean isSynchronous() {
        boolean ahead = forward.min == 0 && forward.max == 0;
        boolean back = backward.min == 0 && backward.max == 0;
        return (ahead && (back || forward.fixed)) || (back && backward.fixed);
    }

    /** One starting order, in {@link Millionths}. A fixed lag must hold; otherwise one of the two must. */
    public record Lag(long min, long max, boolean fixed) implements Serializable {
        /** An order that no plan can have. */
        public static final Lag NEVER = new Lag(Millionths.MAX, 0, false);
    }
}
