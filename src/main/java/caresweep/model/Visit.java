package caresweep.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One row of visits.csv. Times are {@link Millionths}.
 *
 * @param earliest the earliest start
 * @param latest the latest start, or {@link Millionths#OPEN}
 * @param qualified the caregiver types that may perform it
 * @param originalId {@code org_id}: 0 if there is none, {@link #TEXT_ID} if only the {@link Legend} can hold it
 * @param rank {@code ord_qual}: its place in the order in which a visit mix hands out levels
 * @param relaxed {@code qual_relax}: a part that any type may perform under a visit mix
 */
public record Visit(
        int id,
        long earliest,
        long latest,
        long duration,
        Set<Integer> qualified,
        Kind kind,
        int originalId,
        int rank,
        boolean relaxed,
        VisitTerms terms)
        implements Serializable {

    public static final int TEXT_ID = -1;

    /** A splittable visit is three rows in a row: the whole and its two parts. */
    public enum Kind {
        SINGLE,
        WHOLE,
        FIRST_PART,
        SECOND_PART
    }

    public Visit {
        qualified = Set.copyOf(qualified);
    }

    public Visit(
            int id,
            long earliest,
            long latest,
            long duration,
            Set<Integer> qualified,
            Kind kind,
            int originalId,
            int rank,
            boolean relaxed) {
        this(id, earliest, latest, duration, qualified, kind, originalId, rank, relaxed, VisitTerms.NONE);
    }

    /** One at least, in order. */
    public List<Window> windows() {
        return terms.windows().isEmpty() ? List.of(new Window(earliest, latest)) : terms.windows();
    }

    /** The window that a start counts against: the last that has opened by then, or else the first. */
    public Window windowAt(BigDecimal start) {
        List<Window> all = windows();
        int last = all.size() - 1;
        while (last > 0 && Millionths.decimal(all.get(last).opens()).compareTo(start) > 0) {
            last--;
        }
        return all.get(last);
    }

    /** 1 or 2 for a part, else 0. */
    public int part() {
        return switch (kind) {
            case SINGLE, WHOLE -> 0;
            case FIRST_PART -> 1;
            case SECOND_PART -> 2;
        };
    }

    /** The id of the visit that this row is, or is a part of. */
    public int wholeId() {
        return id - part();
    }

    /** Of a splittable visit. */
    public int firstPartId() {
        return wholeId() + 1;
    }

    public int secondPartId() {
        return wholeId() + 2;
    }

    /** Whether these are the two parts of one visit. */
    public boolean isOtherPartOf(Visit other) {
        return part() > 0 && other.part() > 0 && id != other.id && wholeId() == other.wholeId();
    }

    /** Whether their windows let the two be under way at the same time. */
    public boolean mayOverlap(Visit other) {
        return earliest - other.duration < other.latest && other.earliest - duration < latest;
    }

    /** This visit without parts, under other ids. */
    public Visit asSingle(int newId, int newOriginalId) {
        return withIds(newId, newOriginalId).withKind(Kind.SINGLE);
    }

    /** A part of this visit, which opens with it and needs the same. Empty if it can start in no window. */
    public Optional<Visit> asPart(Kind part, long closesLater, long length) {
        List<Window> own = windows().stream()
                .map(window -> window.closingLater(closesLater))
                .filter(window -> window.opens() <= window.closes())
                .toList();
        int partId = part == Kind.FIRST_PART ? firstPartId() : secondPartId();
        Visit row =
                new Visit(partId, earliest, latest, length, qualified, part, originalId, rank, false, terms.ofPart());
        return own.isEmpty() ? Optional.empty() : Optional.of(row.withWindows(own));
    }

    public Visit withIds(int newId, int newOriginalId) {
        return new Visit(newId, earliest, latest, duration, qualified, kind, newOriginalId, rank, relaxed, terms);
    }

    public Visit withDuration(long other) {
        return new Visit(id, earliest, latest, other, qualified, kind, originalId, rank, relaxed, terms);
    }

    public Visit withKind(Kind other) {
        return new Visit(id, earliest, latest, duration, qualified, other, originalId, rank, relaxed, terms);
    }

    public Visit withQualified(Set<Integer> types, boolean isRelaxed) {
        return new Visit(id, earliest, latest, duration, types, kind, originalId, rank, isRelaxed, terms);
    }

    public Visit withTerms(VisitTerms other) {
        return new Visit(id, earliest, latest, duration, qualified, kind, originalId, rank, relaxed, other);
    }

    /** With these windows, which are in order, in place of its own. */
    public Visit withWindows(List<Window> all) {
        long opens = all.get(0).opens();
        long closes = all.stream().mapToLong(Window::closes).max().orElseThrow();
        VisitTerms changed = new VisitTerms(
                all.size() == 1 && opens <= closes ? List.of() : all,
                terms.skipPrice(),
                terms.group(),
                terms.preferred(),
                terms.preferencePrice(),
                terms.excluded());
        return new Visit(
                id, opens, Math.max(opens, closes), duration, qualified, kind, originalId, rank, relaxed, changed);
    }
}
