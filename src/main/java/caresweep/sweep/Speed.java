package caresweep.sweep;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A short calibration of the machine. The work is like a local search's, but shares no code with one: it must never
 * change, or the scores of two releases could not be compared.
 */
final class Speed {
    private static final int PLACES = 256;
    private static final int MOVES_PER_ROUND = 100_000;
    private static final long NANOS = 300_000_000;

    private final int[] legs =
            new SplittableRandom(1).ints(PLACES * PLACES, 1, 1_000).toArray();
    private final int[] tour = IntStream.range(0, PLACES).toArray();
    private long random = 1;

    /** The first task of a JVM measures, while the others wait. */
    private static final class Holder {
        static final double SCORE = new Speed().measure();
    }

    private Speed() {}

    /** In millions of moves per second. */
    static double ofThisMachine() {
        return Holder.SCORE;
    }

    /** The best round counts, since the first are not compiled yet, and others are interrupted. */
    private double measure() {
        long end = System.nanoTime() + NANOS;
        long least = Long.MAX_VALUE;
        for (long began = System.nanoTime(); began < end; began = System.nanoTime()) {
            round();
            least = Math.min(least, System.nanoTime() - began);
        }
        return Math.round(1e4 * MOVES_PER_ROUND / least) / 10.0;
    }

    private void round() {
        for (int move = 0; move < MOVES_PER_ROUND; move++) {
            random = random * 6364136223846793005L + 1442695040888963407L;
            swapUnlessMuchWorse((int) (random >>> 56), (int) (random >>> 48) % PLACES);
        }
    }

    private void swapUnlessMuchWorse(int one, int other) {
        int first = tour[one];
        int second = tour[other];
        if (legsAround(one, second) + legsAround(other, first)
                < legsAround(one, first) + legsAround(other, second) + 1_000) {
            tour[one] = second;
            tour[other] = first;
        }
    }

    private int legsAround(int position, int place) {
        return legs[tour[(position + PLACES - 1) % PLACES] * PLACES + place]
                + legs[place * PLACES + tour[(position + 1) % PLACES]];
    }
}
