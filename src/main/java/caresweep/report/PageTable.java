package caresweep.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A table whose cells are text already. The page sets all but its first column to the right. */
record PageTable(String title, String note, List<String> columns, List<List<String>> rows) {
    /** Builds one column by column, and leaves out the empty ones. */
    static final class Builder<T> {
        private final List<T> items;
        private final List<String> titles = new ArrayList<>();
        private final List<List<String>> columns = new ArrayList<>();

        Builder(List<T> items) {
            this.items = items;
        }

        Builder<T> add(String title, Function<T, String> cell) {
            List<String> cells = items.stream().map(cell).toList();
            if (!cells.stream().allMatch(String::isEmpty)) {
                titles.add(title);
                columns.add(cells);
            }
            return this;
        }

        PageTable build(String title, String note) {
            return new PageTable(
                    title,
                    note,
                    titles,
                    IntStream.range(0, items.size())
                            .mapToObj(row -> columns.stream()
                                    .map(column -> column.get(row))
                                    .toList())
                            .toList());
        }
    }

    void addTo(ArrayNode tables) {
        ObjectNode table = tables.addObject().put("title", title).put("note", note);
        table.set("columns", Page.JSON.valueToTree(columns));
        table.set("rows", Page.JSON.valueToTree(rows));
    }

    /** For the terminal, without its title. */
    String text() {
        TextTable<List<String>> table = new TextTable<>(rows);
        table.addLabel(columns.get(0), row -> row.get(0));
        IntStream.range(1, columns.size()).forEach(i -> table.addFigure(columns.get(i), row -> row.get(i)));
        return table.toString();
    }
}
