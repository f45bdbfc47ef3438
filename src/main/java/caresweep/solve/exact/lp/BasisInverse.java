package caresweep.solve.exact.lp;

import java.util.Arrays;

/** The inverse of a simplex basis, dense, since a master has a few hundred rows at most. */
final class BasisInverse {
    private static final double ZERO = 1e-13;

    /** By row of the program, and then by place in the basis. */
    private double[][] entries;

    BasisInverse() {
        entries = new double[0][];
    }

    BasisInverse(BasisInverse other) {
        entries = Arrays.stream(other.entries).map(double[]::clone).toArray(double[][]::new);
    }

    /** Starts anew from a diagonal basis of ones and minus ones. */
    void reset(double[] signs) {
        entries = new double[signs.length][signs.length];
        for (int row = 0; row < signs.length; row++) {
            entries[row][row] = signs[row];
        }
    }

    /** Adds a row with these entries in the basic columns, and its own variable of this sign to the basis. */
    void grow(double[] byPlace, double sign) {
        int size = entries.length;
        double[] product = timesOnLeft(byPlace);
        entries = Arrays.copyOf(entries, size + 1);
        for (int row = 0; row < size; row++) {
            entries[row] = Arrays.copyOf(entries[row], size + 1);
            entries[row][size] = -sign * product[row];
        }
        entries[size] = new double[size + 1];
        entries[size][size] = sign;
    }

    /** A column in terms of the basis. */
    double[] times(SparseVector column) {
        double[] product = new double[entries.length];
        for (int row : column.rows) {
            addMultiple(product, entries[row], column.sign);
        }
        return product;
    }

    double[] times(double[] byRow) {
        double[] product = new double[entries.length];
        for (int row = 0; row < entries.length; row++) {
            addMultiple(product, entries[row], byRow[row]);
        }
        return product;
    }

    double[] timesOnLeft(double[] byPlace) {
        double[] product = new double[entries.length];
        for (int row = 0; row < entries.length; row++) {
            double[] own = entries[row];
            double sum = 0;
            for (int place = 0; place < own.length; place++) {
                sum += own[place] * byPlace[place];
            }
            product[row] = sum;
        }
        return product;
    }

    double[] at(int place) {
        double[] byRow = new double[entries.length];
        for (int row = 0; row < entries.length; row++) {
            byRow[row] = entries[row][place];
        }
        return byRow;
    }

    /** By place: the squared length of the dual edge. */
    double[] edgeWeights() {
        double[] weights = new double[entries.length];
        for (double[] own : entries) {
            for (int place = 0; place < own.length; place++) {
                weights[place] += own[place] * own[place];
            }
        }
        return weights;
    }

    /** Puts a column, given in terms of the basis, into a place. */
    void pivot(int place, double[] entering) {
        for (double[] own : entries) {
            double factor = own[place] / entering[place];
            if (Math.abs(factor) > ZERO) {
                addMultiple(own, entering, -factor);
                own[place] = factor;
            } else {
                own[place] = 0;
            }
        }
    }

    static void addMultiple(double[] sum, double[] added, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * added[i];
        }
    }
}
