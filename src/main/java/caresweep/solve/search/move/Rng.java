package caresweep.solve.search.move;

import java.util.SplittableRandom;

/** A run's random numbers: SplitMix64, with draws cheap enough for the innermost loop. */
public final class Rng {
    private final SplittableRandom random;

    public Rng(long seed) {
        random = new SplittableRandom(seed);
    }

    /** From 0 up to, and without, the bound. */
    public int below(int bound) {
        return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
    }

    public double fraction() {
        return (random.nextLong() >>> 11) * 0x1p-53;
    }

    public boolean chance(double probability) {
        return fraction() < probability;
    }

    /** For another generator. */
    public long seed() {
        return random.nextLong();
    }

    public boolean flip() {
        return chance(0.5);
    }

    public void shuffle(IntSet items) {
        for (int i = items.size() - 1; i > 0; i--) {
            items.swap(i, below(i + 1));
        }
    }
}
