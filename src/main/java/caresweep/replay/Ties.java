package caresweep.replay;

import java.util.stream.IntStream;

/** Numbers that are joined into groups, each of which is known by its least. */
final class Ties {
    private final int[] towardsFirst;

    Ties(int size) {
        towardsFirst = IntStream.range(0, size).toArray();
    }

    void join(int one, int other) {
        int ofOne = first(one);
        int ofOther = first(other);
        towardsFirst[Math.max(ofOne, ofOther)] = Math.min(ofOne, ofOther);
    }

    int first(int member) {
        int at = member;
        while (towardsFirst[at] != at) {
            at = towardsFirst[at];
        }
        towardsFirst[member] = at;
        return at;
    }
}
