package caresweep.report;

import caresweep.model.Legend;
import caresweep.run.Lateness;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the report's LaTeX tables have in common. */
final class Latex {
    static final String FIRST_LINE =
            "% Written by caresweep, and again by each sweep or report. It needs \\usepackage{booktabs,longtable}.";
    static final String NONE = "--";
    static final String END_TABLE = "\\bottomrule\n\\end{longtable}\n\\endgroup\n";

    private static final Map<Character, String> WORDS = Map.of(
            '\\',
            "textbackslash",
            '^',
            "textasciicircum",
            '~',
            "textasciitilde",
            '<',
            "textless",
            '>',
            "textgreater",
            '|',
            "textbar",
            '`',
            "textasciigrave",
            '\'',
            "textquotesingle");

    private Latex() {}

    static boolean isOwn(String firstLine) {
        return firstLine.equals(FIRST_LINE);
    }

    static String preface(List<String> citations) {
        return citations.stream()
                .map(citation -> "% Cite: " + citation + "\n")
                .collect(Collectors.joining("", FIRST_LINE + "\n", ""));
    }

    /** Up to its first row. A table wider than the text reaches into both margins. */
    static String beginTable(String alignments, String caption, String head) {
        return "\n\\begingroup\\footnotesize\\setlength{\\tabcolsep}{3pt}\\setlength{\\LTcapwidth}{\\linewidth}\n"
                + "\\setlength{\\LTleft}{0pt plus 1fill minus 1fill}\\setlength{\\LTright}{\\LTleft}\n"
                + "\\begin{longtable}{" + alignments + "}\n"
                + "\\caption{" + caption + "} \\\\\n"
                + head + "\\endfirsthead\n" + head + "\\endhead\n";
    }

    static String lateMark(long lateRuns) {
        return lateRuns > 0 ? "$^\\dagger$" : "";
    }

    /** The end of a caption: what its marks mean, and what the solvers were given. */
    static String conditions(Conditions conditions, List<String> solvers) {
        boolean anyLate = solvers.stream().anyMatch(solver -> conditions.lateRuns(solver) > 0);
        return text(((anyLate ? " A dagger marks runs whose plan came " + Lateness.IN_WORDS + "." : "") + " "
                        + conditions.describe(solvers))
                .stripTrailing());
    }

    static String line(Stream<String> labels, Stream<String> figures) {
        return Stream.concat(labels, figures).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    static String number(double figure, int decimals) {
        return Double.isNaN(figure) ? NONE : NumberText.fixed(figure, decimals).replace("-", "$-$");
    }

    /** A user's text, as it is. A row may not start with a bracket or a star, and two hyphens would make a dash. */
    static String text(String name) {
        StringBuilder text = new StringBuilder();
        for (char sign : Legend.printable(name).toCharArray()) {
            if (WORDS.containsKey(sign)) {
                text.append('\\').append(WORDS.get(sign)).append("{}");
            } else if ("[]*".indexOf(sign) >= 0) {
                text.append('{').append(sign).append('}');
            } else {
                text.append("{}$&#_%".indexOf(sign) >= 0 ? "\\" : "").append(sign);
            }
        }
        return text.toString().replaceAll("-(?=-)", "-{}");
    }
}
