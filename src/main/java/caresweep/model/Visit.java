package caresweep.model;

import java.io.Serializable;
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
        boolean relaxed)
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

    /** This visit without parts, under other ids. */
    public Visit asSingle(int newId, int newOriginalId) {
        return new Visit(newId, earliest, latest, duration, qualified, Kind.SINGLE, newOriginalId, rank, relaxed);
    }

    /** A part of this visit, which opens with it and needs the same. */
    public Visit asPart(Kind part, long latestStart, long length) {
        return new Visit(
                part == Kind.FIRST_PART ? firstPartId() : secondPartId(),
                earliest,
                latestStart,
                length,
                qualified,
                part,
                originalId,
                rank,
                false);
    }

    public Visit withKind(Kind other) {
        return new Visit(id, earliest, latest, duration, qualified, other, originalId, rank, relaxed);
    }

    public Visit withQualified(Set<Integer> types, boolean isRelaxed) {
        return new Visit(id, earliest, latest, duration, types, kind, originalId, rank, isRelaxed);
    }
}
