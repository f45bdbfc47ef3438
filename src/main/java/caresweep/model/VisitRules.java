package caresweep.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** What follows from the {@link VisitTerms} that a planner states, whether in four files or in code. */
public final class VisitRules {
    private final List<Visit> rows;
    private final BiConsumer<Integer, String> skipPriceFaults;

    private VisitRules(List<Visit> rows, BiConsumer<Integer, String> skipPriceFaults) {
        this.rows = new ArrayList<>(rows);
        this.skipPriceFaults = skipPriceFaults;
    }

    /**
     * In order, and without those that lie in another. A start counts against the last window that has opened, so such
     * a one would cut the longer one short.
     */
    public static List<Window> orderedWindows(List<Window> stated) {
        List<Window> all = new ArrayList<>(stated);
        all.sort(Comparator.comparingLong(Window::opens).thenComparing(Window::closes, Comparator.reverseOrder()));
        List<Window> kept = new ArrayList<>();
        for (Window window : all) {
            if (kept.isEmpty() || !liesIn(window, kept.get(kept.size() - 1))) {
                kept.add(window);
            }
        }
        return kept;
    }

    private static boolean liesIn(Window inner, Window outer) {
        return outer.opens() <= inner.opens() && (inner.closes() < outer.closes() || inner.opens() == outer.opens());
    }

    /**
     * Parts take from their whole what they leave blank, and optional visits that start together form a group.
     *
     * @param rows in id order, with the two artificial ones
     * @param skipPriceFaults gets a visit's id, and what is wrong with its skip price as the rest of a sentence
     */
    public static List<Visit> completed(
            List<Visit> rows, List<Dependency> dependencies, BiConsumer<Integer, String> skipPriceFaults) {
        VisitRules rules = new VisitRules(rows, skipPriceFaults);
        rules.rows.replaceAll(rules::completed);
        dependencies.stream()
                .filter(Dependency::isSynchronous)
                .forEach(pair -> rules.join(rules.row(pair.first()), rules.row(pair.second())));
        return rules.rows;
    }

    private Visit row(int id) {
        return rows.get(id - 1);
    }

    private Visit completed(Visit visit) {
        VisitTerms terms = visit.terms();
        if (visit.id() == 1 || visit.id() == rows.size()) {
            return visit.withTerms(VisitTerms.NONE);
        }
        if (visit.part() > 0) {
            return inherit(visit, row(visit.wholeId()).terms());
        }
        return terms.preferred().isEmpty()
                ? visit.withTerms(terms.withPreference(Set.of(), VisitTerms.BINDING))
                : visit;
    }

    private Visit inherit(Visit part, VisitTerms whole) {
        VisitTerms own = part.terms();
        if (own.isOptional() && own.skipPrice() != whole.skipPrice()) {
            skipPriceFaults.accept(
                    part.id(), "is the price of a part; only a whole visit can be left out, so put it there");
        }
        VisitTerms wish = own.preferred().isEmpty() ? whole : own;
        return part.withTerms(own.withSkipPrice(VisitTerms.BINDING)
                .withPreference(wish.preferred(), wish.preferencePrice())
                .alsoExcluding(whole.excluded()));
    }

    private void join(Visit one, Visit other) {
        if (one.part() > 0
                || other.part() > 0
                || !(one.terms().isOptional() || other.terms().isOptional())) {
            return;
        }
        if (one.terms().isOptional() != other.terms().isOptional()) {
            boolean first = one.terms().isOptional();
            skipPriceFaults.accept(
                    (first ? one : other).id(),
                    "makes the visit optional, but it starts together with id %s, which is not; give both a price, or neither"
                            .formatted((first ? other : one).id()));
            return;
        }
        Set<Integer> merged = new HashSet<>(List.of(groupOf(one), groupOf(other)));
        rows.replaceAll(row -> row.terms().isOptional() && merged.contains(groupOf(row))
                ? row.withTerms(row.terms().withGroup(Collections.min(merged)))
                : row);
    }

    /** A group has the lowest id in it for its number. */
    private static int groupOf(Visit visit) {
        return visit.terms().group() > 0 ? visit.terms().group() : visit.id();
    }
}
