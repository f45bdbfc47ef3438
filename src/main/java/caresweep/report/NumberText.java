package caresweep.report;

import caresweep.model.Millionths;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Figures as the report's files and sentences write them. One that does not exist is empty. */
final class NumberText {
    static final int CSV_DECIMALS = 6;

    private NumberText() {}

    static double rounded(double figure, int decimals) {
        return scaled(figure, decimals).doubleValue();
    }

    private static BigDecimal scaled(double figure, int decimals) {
        return BigDecimal.valueOf(figure).setScale(decimals, RoundingMode.HALF_UP);
    }

    static String fixed(double figure, int decimals) {
        return Double.isNaN(figure) ? "" : scaled(figure, decimals).toPlainString();
    }

    static String signed(double figure, int decimals) {
        String text = fixed(figure, decimals);
        return text.isEmpty() || text.startsWith("-") ? text : "+" + text;
    }

    /** For a CSV file: to six decimals, without trailing zeros. */
    static String full(double figure) {
        return Double.isNaN(figure)
                ? ""
                : Millionths.tidy(scaled(figure, CSV_DECIMALS)).toPlainString();
    }

    /** A p value as in "0.031" or "< 0.001". */
    static String probability(double p) {
        return p < 0.001 ? "< 0.001" : fixed(p, 3);
    }

    /** The same, to follow the letter p. */
    static String afterP(double p) {
        return (p < 0.001 ? "" : "= ") + probability(p);
    }
}
