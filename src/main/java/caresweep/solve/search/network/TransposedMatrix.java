package caresweep.solve.search.network;

import caresweep.model.TravelMatrix;

/** The columns of a travel matrix as rows, for the cache's sake. They are shared where they equal a row or each other. */
final class TransposedMatrix {
    /** Read together, since each visit to a row of a large matrix misses the cache. */
    private static final int BLOCK = 32;

    private TransposedMatrix() {}

    static long[][] of(long[][] rows) {
        return isSymmetric(rows) ? rows : transposed(rows);
    }

    private static boolean isSymmetric(long[][] rows) {
        for (int first = 0; first < rows.length; first += BLOCK) {
            for (int from = first; from < rows.length; from++) {
                if (!mirrors(rows, from, first, Math.min(from, first + BLOCK))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean mirrors(long[][] rows, int from, int first, int until) {
        long[] row = rows[from];
        long differences = 0;
        for (int to = first; to < until; to++) {
            differences |= row[to] ^ rows[to][from];
        }
        return differences == 0;
    }

    private static long[][] transposed(long[][] rows) {
        long[][] columns = new long[rows.length][];
        long[][] block = new long[BLOCK][rows.length];
        for (int first = 0; first < rows.length; first += BLOCK) {
            int width = Math.min(BLOCK, rows.length - first);
            read(rows, first, width, block);
            for (int to = first; to < first + width; to++) {
                long[] column = block[to - first];
                long[] known =
                        TravelMatrix.shared(TravelMatrix.shared(column, rows[to]), to > 0 ? columns[to - 1] : column);
                columns[to] = known == column ? column.clone() : known;
            }
        }
        return columns;
    }

    private static void read(long[][] rows, int first, int width, long[][] block) {
        for (int from = 0; from < rows.length; from++) {
            for (int i = 0; i < width; i++) {
                block[i][from] = rows[from][first + i];
            }
        }
    }
}
