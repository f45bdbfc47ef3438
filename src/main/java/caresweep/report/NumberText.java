package caresweep.report;

import caresweep.model.Millionths;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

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

    /** With commas between the thousands, as the page writes its numbers. */
    static String grouped(double figure, int decimals) {
        return Double.isNaN(figure) ? "" : String.format(Locale.ROOT, "%,." + decimals + "f", scaled(figure, decimals));
    }

    /** A sum of money, with cents only where it is small. */
    static String money(double sum) {
        return grouped(sum, Math.abs(sum) < 100 ? 2 : 0);
    }

    /** The same for an estimate, to so many digits. */
    static String about(double sum, int digits) {
        return Double.isNaN(sum)
                ? ""
                : grouped(
                        BigDecimal.valueOf(sum).round(new MathContext(digits)).doubleValue(),
                        Math.abs(sum) < 10 ? 1 : 0);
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
