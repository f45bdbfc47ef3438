package caresweep.report;

import caresweep.scenario.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The table that papers print: a row per problem, with the solvers side by side. */
final class Comparison {
    final List<String> solvers;
    private final List<Axis> varied;
    private final Problems problems;

    Comparison(Problems problems) {
        this.problems = problems;
        solvers = problems.solvers();
        varied = problems.varied();
    }

    /** The headings of the columns that name a problem. */
    List<String> headings() {
        return Stream.concat(Stream.of("instance"), varied.stream().map(Axis::key))
                .toList();
    }

    List<String> labels(Problem problem) {
        return Stream.concat(Stream.of(problem.instance), varied.stream().map(problem.levels::get))
                .toList();
    }

    /** The numbers in names count as such, so that 9S comes before 10S. */
    List<Problem> rows() {
        List<Map.Entry<String, List<Problem>>> instances = new ArrayList<>();
        problems.byInstance().forEach(own -> instances.add(Map.entry(padded(own.get(0).instance), own)));
        return instances.stream()
                .sorted(Map.Entry.comparingByKey())
                .flatMap(instance -> instance.getValue().stream())
                .toList();
    }

    private static String padded(String name) {
        return Pattern.compile("\\d+").matcher(name).replaceAll(digits -> StringUtils.leftPad(digits.group(), 20, '0'));
    }
}
