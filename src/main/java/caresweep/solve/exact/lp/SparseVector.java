package caresweep.solve.exact.lp;

import java.util.Arrays;

/**
 * A column of small whole numbers of one sign, as the list of its rows, each as often as its entry says. It is never
 * changed, so copies of a program share it.
 */
public final class SparseVector {
    final int[] rows;
    final int sign;

    private SparseVector(int[] rows, int sign) {
        this.rows = rows;
        this.sign = sign;
    }

    public static SparseVector unit(int row, int sign) {
        return new SparseVector(new int[] {row}, sign);
    }

    public static SparseVector of(int[] dense) {
        int count = 0;
        for (int entry : dense) {
            count += entry;
        }
        int[] rows = new int[count];
        for (int row = dense.length - 1; row >= 0; row--) {
            for (int times = dense[row]; times > 0; times--) {
                rows[--count] = row;
            }
        }
        return new SparseVector(rows, 1);
    }

    SparseVector with(int row, int times) {
        int[] longer = Arrays.copyOf(rows, rows.length + times);
        Arrays.fill(longer, rows.length, longer.length, row);
        return new SparseVector(longer, sign);
    }

    /** Two sums, since each addition has to wait for the one before. */
    double dot(double[] dense) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < rows.length; i += 2) {
            even += dense[rows[i]];
            odd += dense[rows[i + 1]];
        }
        return sign * (even + odd + (i < rows.length ? dense[rows[i]] : 0));
    }
}
