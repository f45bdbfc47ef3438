package caresweep.format.text;

import java.util.List;

/** Tells the # comments of a CSV file from its rows, line by line. A comment may hold separators and quotes. */
final class Comments {
    private final InputFile file;
    private final char separator;
    private final int width;
    private final boolean startsWithText;
    private final Faults faults;
    private boolean inQuotes;
    private boolean warned;

    /** {@code startsWithText} says that a value of the first column may itself start with #. */
    Comments(InputFile file, char separator, int width, boolean startsWithText, Faults faults) {
        this.file = file;
        this.separator = separator;
        this.width = width;
        this.startsWithText = startsWithText;
        this.faults = faults;
    }

    boolean isComment(long number, String line) {
        String bare = Text.trim(line);
        if (!inQuotes && (bare.startsWith("#") || bare.startsWith("\"#"))) {
            List<String> values =
                    Fields.split(line, separator).stream().map(Text::trim).toList();
            if (values.get(0).startsWith("#") && !isRow(number, values)) {
                return true;
            }
        }
        followQuotes(line);
        return false;
    }

    private boolean isRow(long number, List<String> values) {
        String first = values.get(0);
        if (Markers.isSpreadsheetError(first)) {
            return true;
        }
        if (!startsWithText || values.size() < width || values.stream().noneMatch(Numbers::looksLikeOne)) {
            return false;
        }
        boolean row = !first.startsWith("# ");
        if (!warned) {
            warned = true;
            faults.warn("%s: %s is read as %s; in this file '#x' starts a row, and '# x' a comment"
                    .formatted(file.at(number), Faults.quote(first), row ? "a value" : "a comment"));
        }
        return row;
    }

    /** A quoted value may go on over several lines, and one of those may start with #. */
    private void followQuotes(String line) {
        boolean mayOpen = !inQuotes;
        for (int i = line.indexOf('"') < 0 ? line.length() : 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"' && (inQuotes || mayOpen)) {
                inQuotes = !inQuotes;
                mayOpen = true;
            } else if (!inQuotes) {
                mayOpen = c == separator || (mayOpen && c == ' ');
            }
        }
    }
}
