package caresweep.model;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a visit or part has beyond one window and its qualifications. Prices are {@link Millionths}, or {@link #BINDING}.
 *
 * @param windows none, or all of them in order. They then hold in place of the visit's own, which spans them.
 * @param skipPrice for leaving it out. A part has none of its own.
 * @param group optional visits with the same number above 0 are served or left out together
 * @param preferred staff rows, from 1; none if anyone will do
 * @param preferencePrice for a caregiver of another row
 * @param excluded staff rows that must not perform it
 */
public record VisitTerms(
        List<Window> windows,
        long skipPrice,
        int group,
        Set<Integer> preferred,
        long preferencePrice,
        Set<Integer> excluded)
        implements Serializable {
    /** In place of the price for breaking a rule that must hold. */
    public static final long BINDING = Long.MIN_VALUE;

    public static final VisitTerms NONE = new VisitTerms(List.of(), BINDING, 0, Set.of(), BINDING, Set.of());

    public VisitTerms {
        windows = List.copyOf(windows);
        preferred = Set.copyOf(preferred);
        excluded = Set.copyOf(excluded);
    }

    public boolean isOptional() {
        return skipPrice != BINDING;
    }

    /** Whether a caregiver of this staff row goes against a preference. */
    public boolean prefersOtherThan(int staffRow) {
        return !preferred.isEmpty() && !preferred.contains(staffRow);
    }

    public VisitTerms withGroup(int number) {
        return new VisitTerms(windows, skipPrice, number, preferred, preferencePrice, excluded);
    }

    VisitTerms withSkipPrice(long price) {
        return new VisitTerms(windows, price, group, preferred, preferencePrice, excluded);
    }

    VisitTerms withPreference(Set<Integer> staffRows, long price) {
        return new VisitTerms(windows, skipPrice, group, staffRows, price, excluded);
    }

    VisitTerms alsoExcluding(Set<Integer> staffRows) {
        Set<Integer> all = new HashSet<>(excluded);
        all.addAll(staffRows);
        return new VisitTerms(windows, skipPrice, group, preferred, preferencePrice, all);
    }

    /** What a part takes over from its whole: who may come. */
    public VisitTerms ofPart() {
        return new VisitTerms(List.of(), BINDING, 0, preferred, preferencePrice, excluded);
    }
}
