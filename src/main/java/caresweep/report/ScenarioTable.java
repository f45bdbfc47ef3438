package caresweep.report;

import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The short table by scenario that ends a sweep in the terminal. */
final class ScenarioTable {
    private static final int MOST_ROWS = 40;

    private final ArrayNode rows;
    private final List<List<String>> columns = new ArrayList<>();

    private ScenarioTable(ArrayNode rows) {
        this.rows = rows;
    }

    static String of(Queries queries, Collection<String> varied, boolean severalSolvers) {
        queries.define(
                "OTHER_AXES",
                String.join(
                        ", ",
                        Queries.AXES.stream()
                                .filter(axis -> !axis.equals(Axis.SPLITTING.key()))
                                .toList()));
        queries.define("MOST_SCENARIOS", MOST_ROWS + 1);
        ScenarioTable table = new ScenarioTable(queries.rows("scenarios"));
        (varied.isEmpty() ? List.of(Axis.OBJECTIVE.key(), Axis.SPLITTING.key()) : varied)
                .forEach(axis -> table.addText(axis));
        if (severalSolvers) {
            table.addText("solver");
        }
        table.addFigure("runs", "runs", "%.0f");
        table.addFigure("with a plan", "feasible", "%.0f");
        Stream.of("infeasible", "unknown", "failed")
                .filter(status -> table.rows.findValues(status).stream().anyMatch(runs -> runs.asLong() > 0))
                .forEach(status -> table.addFigure(status, status, "%.0f"));
        table.addFigure("mean splits", "splits", "%.1f");
        table.addFigure("gap to best known", "gap", "%+.3f%%");
        if (table.addFigure("vs no splitting", "change", "%+.1f%%")) {
            table.add("pairs", true, row -> row.has("change") ? row.get("pairs").asText() : "");
        }
        return table.text();
    }

    private void addText(String key) {
        add(key, false, row -> row.get(key).asText());
    }

    private boolean addFigure(String title, String key, String format) {
        boolean any = rows.findValue(key) != null;
        if (any) {
            add(
                    title,
                    true,
                    row -> row.has(key)
                            ? String.format(Locale.ROOT, format, row.get(key).asDouble())
                            : "");
        }
        return any;
    }

    private void add(String title, boolean toTheRight, Function<JsonNode, String> cell) {
        List<String> cells = Stream.concat(
                        Stream.of(title), rows.valueStream().limit(MOST_ROWS).map(cell))
                .toList();
        int width = cells.stream().mapToInt(String::length).max().orElse(0);
        columns.add(cells.stream()
                .map(text -> toTheRight
                        ? " ".repeat(width - text.length()) + text
                        : text + " ".repeat(width - text.length()))
                .toList());
    }

    private String text() {
        return IntStream.range(0, columns.get(0).size())
                .mapToObj(line -> columns.stream()
                        .map(column -> column.get(line))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n", "", rows.size() > MOST_ROWS ? "\n(more in the report)" : ""));
    }
}
