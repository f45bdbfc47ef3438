package caresweep.report;

import caresweep.model.Legend;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A table for the terminal, built column by column. */
final class TextTable<T> {
    private final List<T> rows;
    private final List<List<String>> columns = new ArrayList<>();

    TextTable(Collection<T> rows) {
        this.rows = List.copyOf(rows);
    }

    void addLabel(String title, Function<T, String> label) {
        add(title, label.andThen(Legend::printable), StringUtils::rightPad);
    }

    /** Unless it would be empty. */
    void addFigure(String title, Function<T, String> figure) {
        if (!rows.stream().map(figure).allMatch(String::isEmpty)) {
            add(title, figure, StringUtils::leftPad);
        }
    }

    /** Unless there is nothing to count. NaN is for the rows that it does not apply to. */
    void addCount(String title, ToDoubleFunction<T> count) {
        if (rows.stream().mapToDouble(count).anyMatch(number -> number > 0)) {
            addFigure(title, row -> NumberText.fixed(count.applyAsDouble(row), 0));
        }
    }

    private void add(String title, Function<T, String> cell, BiFunction<String, Integer, String> pad) {
        List<String> cells =
                Stream.concat(Stream.of(title), rows.stream().map(cell)).toList();
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        columns.add(cells.stream().map(text -> pad.apply(text, width)).toList());
    }

    @Override
    public String toString() {
        return IntStream.rangeClosed(0, rows.size())
                .mapToObj(line -> columns.stream()
                        .map(column -> column.get(line))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n"));
    }
}
