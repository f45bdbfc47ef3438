package caresweep.format.text;

import java.util.regex.Pattern;

/** Keeps users' text from being run as a formula when a spreadsheet opens a CSV file. */
public final class CsvText {
    private static final Pattern FORMULA = Pattern.compile("'*(\\s*[=+\\-@]|[\\t\\r])");

    private CsvText() {}

    /** With a leading apostrophe, if it needs one. */
    public static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String unguarded(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
