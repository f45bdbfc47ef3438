package caresweep.report;

import caresweep.scenario.Axis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The table that papers print: a row per problem, with the solvers side by side. */
final class Comparison {
    final List<String> solvers;
    private final List<Axis> varied;
    private final Problems problems;

    /** By instance, the number of its source, from 1. */
    private final Map<String, Integer> sources = new HashMap<>();

    Comparison(Problems problems) {
        List<List<String>> bySource = problems.bySource();
        IntStream.range(0, bySource.size()).forEach(i -> bySource.get(i).forEach(day -> sources.put(day, i + 1)));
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

    int source(Problem problem) {
        return Objects.requireNonNull(sources.get(problem.instance));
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
