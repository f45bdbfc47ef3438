package caresweep.results;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.results.table.ResultColumn;
import caresweep.results.table.ResultTable;
import caresweep.testing.Manual;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColumnsTest {
    @ParameterizedTest
    @EnumSource(ResultTable.class)
    void theManualHasEachColumnWithItsTypeAndMeaning(ResultTable table) {
        Map<String, List<String>> alike = new LinkedHashMap<>();
        for (ResultColumn<?> column : table.columns()) {
            alike.computeIfAbsent(name(column.type()) + " | " + column.meaning(), rest -> new ArrayList<>())
                    .add("`" + column.name() + "`");
        }
        String rows = alike.entrySet().stream()
                .map(row -> "| " + String.join(", ", row.getValue()) + " | " + row.getKey() + " |\n")
                .collect(Collectors.joining());
        String expected = "| Column | Type | Meaning |\n|---|---|---|\n" + rows + "\n";
        assertThat(Manual.page("docs/results.md"))
                .withFailMessage("docs/results.md should have this table:%n%n%s", expected)
                .contains(expected);
    }

    private static String name(ResultColumn.Type type) {
        return switch (type) {
            case INT_LIST -> "list of int";
            case TEXT_TO_INT -> "map of text to int";
            case TEXT, INT, LONG, DOUBLE, BOOLEAN, TIMESTAMP -> type.name().toLowerCase(Locale.ROOT);
        };
    }
}
