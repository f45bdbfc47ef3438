package caresweep.format.fourfile;

import caresweep.format.text.Numbers;
import caresweep.format.text.Text;
import caresweep.format.text.Times;
import caresweep.model.Millionths;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The row and column labels of a matrix. */
final class MatrixLabels {
    private static final Pattern NUMBERED = Pattern.compile("\\D{0,30}(\\d{1,6})([.,]0*)?,?]?");

    private MatrixLabels() {}

    /** Each label's place in id order, if the labels count from 0 or 1, as in 3, V3 or "visit 3". */
    static Optional<int[]> order(List<String> labels) {
        int[] order = labels.stream().mapToInt(MatrixLabels::number).toArray();
        int[] distinct = Arrays.stream(order).distinct().sorted().toArray();
        boolean counts = distinct.length == order.length
                && order.length > 0
                && distinct[0] >= 0
                && distinct[0] <= 1
                && distinct[order.length - 1] == distinct[0] + order.length - 1;
        return counts
                ? Optional.of(Arrays.stream(order).map(i -> i - distinct[0]).toArray())
                : Optional.empty();
    }

    /** The number in a label, or -1. NumPy writes 3 as 3.0e+00. */
    private static int number(String label) {
        Matcher numbered = NUMBERED.matcher(Numbers.parse(label)
                .map(number -> Millionths.tidy(number).toPlainString())
                .orElse(label));
        return numbered.matches() ? Integer.parseInt(numbered.group(1)) : -1;
    }

    /** Whether they count from 0 or 1 in the order in which they stand, as a program's own index does. */
    static boolean countUp(List<String> labels) {
        return order(labels)
                .filter(order ->
                        Arrays.equals(order, IntStream.range(0, order.length).toArray()))
                .isPresent();
    }

    /** As {@link #order}, where the start and the end have names or share a number, as in Depot, 3, 2, Depot. */
    static Optional<int[]> orderBetweenEnds(List<String> labels) {
        List<Integer> numbers = labels.stream().map(MatrixLabels::number).toList();
        Map<Integer, Long> times =
                numbers.stream().collect(Collectors.groupingBy(number -> number, Collectors.counting()));
        IntPredicate isEnd = place -> numbers.get(place) < 0 || times.getOrDefault(numbers.get(place), 0L) > 1;
        int[] ends = IntStream.range(0, labels.size()).filter(isEnd).toArray();
        IntSummaryStatistics real = IntStream.range(0, labels.size())
                .filter(isEnd.negate())
                .map(numbers::get)
                .summaryStatistics();
        if (ends.length != 2
                || real.getMin() < 1
                || real.getMin() > 2
                || real.getMax() - real.getMin() + 1 != real.getCount()) {
            return Optional.empty();
        }
        int[] order =
                numbers.stream().mapToInt(number -> number - real.getMin() + 1).toArray();
        order[ends[0]] = 0;
        order[ends[1]] = order.length - 1;
        return Optional.of(order);
    }

    /** Whether these are bare numbers, perhaps with the X that R puts before them. */
    static boolean areNumbers(List<String> labels) {
        return labels.stream().allMatch(label -> Numbers.looksLikeOne(label.replaceFirst("^X", "")));
    }

    /** Whether these are names, and not a column of travel times too many. */
    static boolean areNames(List<String> labels) {
        return labels.stream().noneMatch(label -> label.isEmpty() || Times.looksLikeLeg(label));
    }

    /** Whether each label is the start or the end of its counterpart, as with headings that were cut short. */
    static boolean abbreviate(List<String> some, List<String> others) {
        return IntStream.range(0, some.size()).allMatch(i -> {
            String one = Text.key(some.get(i));
            String other = Text.key(others.get(i));
            return one.isEmpty() == other.isEmpty()
                    && (one.startsWith(other) || one.endsWith(other) || other.startsWith(one) || other.endsWith(one));
        });
    }
}
