package caresweep.format.fourfile;

import caresweep.format.text.Numbers;
import caresweep.format.text.Text;
import caresweep.model.Millionths;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value for each visit, in id order, that a matrix may have as labels. It knows how tools respell a heading. */
final class LabelColumn {
    final String name;
    private final List<String> values;
    private final Map<String, List<Integer>> visitsByValue = new LinkedHashMap<>();
    private final Map<String, Set<String>> valuesByKey = new HashMap<>();

    /**
     * How labels fit the column. Visits and places count from 0.
     *
     * @param placeOf for each visit, the place of its label, or -1
     * @param twins pairs of visits whose places could as well be the other way round
     * @param spare the places that no visit has
     * @param matched the number of labels that are values of the column
     * @param guessedEnds whether the start and the end just got the labels that were left over
     */
    record Match(
            LabelColumn column,
            List<Integer> placeOf,
            List<List<Integer>> twins,
            List<Integer> spare,
            int matched,
            boolean guessedEnds) {
        boolean isComplete() {
            return !placeOf.contains(-1);
        }

        /** The number of real visits that have a place. */
        long placed() {
            return placeOf.subList(1, placeOf.size() - 1).stream()
                    .filter(place -> place >= 0)
                    .count();
        }

        /**
         * Whether the labels come from this column, even if some are at fault. In an unknown column, few prove nothing.
         */
        boolean isEvident() {
            boolean known = column.isCalled("name") || column.isCalled("org_id");
            return placesAllRealVisits() || (placed() > 0 && (known || 2 * matched >= placeOf.size()));
        }

        boolean placesAllRealVisits() {
            return matched > 0 && placed() == placeOf.size() - 2;
        }
    }

    LabelColumn(String name, List<String> values) {
        this.name = name;
        this.values = values.stream().map(LabelColumn::canonical).toList();
        for (int visit = 0; visit < values.size(); visit++) {
            String value = this.values.get(visit);
            if (!value.isEmpty()) {
                visitsByValue
                        .computeIfAbsent(value, absent -> new ArrayList<>())
                        .add(visit);
                valuesByKey
                        .computeIfAbsent(Text.key(value), absent -> new HashSet<>())
                        .add(value);
            }
        }
    }

    private static String canonical(String text) {
        return Numbers.parse(text)
                .map(number -> Millionths.tidy(number).toPlainString())
                .orElseGet(() -> Normalizer.normalize(text, Normalizer.Form.NFC));
    }

    boolean tellsRowsApart() {
        return values.stream().distinct().count() > 1;
    }

    boolean isCalled(String heading) {
        return Text.key(heading).equals(Text.key(name));
    }

    boolean has(String value) {
        return visitsByValue.containsKey(canonical(value));
    }

    Stream<String> values() {
        return values.stream();
    }

    String value(int visit) {
        return values.get(visit);
    }

    /** The value that a label stands for. R puts X before a digit; R and pandas put .1 after a repeated name. */
    Optional<String> resolve(String label) {
        String unrepeated = label.replaceFirst("\\.\\d+$", "");
        List<String> spellings = Stream.of(
                        label, unrepeated, label.replaceFirst("^X", ""), unrepeated.replaceFirst("^X", ""))
                .map(LabelColumn::canonical)
                .toList();
        return spellings.stream()
                .filter(visitsByValue::containsKey)
                .findFirst()
                .or(() -> spellings.stream()
                        .filter(spelling -> !Numbers.looksLikeOne(spelling)
                                && !Text.key(spelling).isEmpty())
                        .map(spelling -> valuesByKey.getOrDefault(Text.key(spelling), Set.of()))
                        .filter(alike -> alike.size() == 1)
                        .flatMap(Set::stream)
                        .findFirst());
    }

    /** Whether each label that is a value of the column stands at a visit with that value. */
    boolean agreesInOrder(List<String> labels) {
        return labels.size() == values.size()
                && IntStream.range(0, labels.size())
                        .allMatch(i -> resolve(labels.get(i))
                                .map(values.get(i)::equals)
                                .orElse(true));
    }

    /** Visits with one value share its label, or take its labels in turn. */
    Match match(List<String> labels) {
        Map<String, List<Integer>> placesByValue = new HashMap<>();
        List<Integer> unknown = new ArrayList<>();
        for (int place = 0; place < labels.size(); place++) {
            resolve(labels.get(place))
                    .map(value -> placesByValue.computeIfAbsent(value, absent -> new ArrayList<>()))
                    .orElse(unknown)
                    .add(place);
        }
        List<Integer> placeOf = new ArrayList<>(Collections.nCopies(values.size(), -1));
        List<List<Integer>> twins = new ArrayList<>();
        visitsByValue.forEach(
                (value, visits) -> assign(visits, placesByValue.getOrDefault(value, List.of()), placeOf, twins));
        List<Integer> ends = Stream.of(0, values.size() - 1)
                .filter(end -> placeOf.get(end) < 0)
                .toList();
        boolean guessedEnds = !ends.isEmpty() && assign(ends, unknown, placeOf, twins);
        Set<Integer> taken = Set.copyOf(placeOf);
        List<Integer> spare = IntStream.range(0, labels.size())
                .filter(place -> !taken.contains(place))
                .boxed()
                .toList();
        return new Match(this, placeOf, twins, spare, labels.size() - unknown.size(), guessedEnds);
    }

    private static boolean assign(
            List<Integer> visits, List<Integer> places, List<Integer> placeOf, List<List<Integer>> twins) {
        if (places.size() != 1 && places.size() != visits.size()) {
            return false;
        }
        for (int i = 0; i < visits.size(); i++) {
            placeOf.set(visits.get(i), places.get(i % places.size()));
            if (i > 0 && places.size() > 1) {
                twins.add(List.of(visits.get(0), visits.get(i)));
            }
        }
        return true;
    }
}
