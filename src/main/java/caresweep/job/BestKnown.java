package caresweep.job;

import caresweep.format.text.CsvTable;
import caresweep.format.text.CsvText;
import caresweep.format.text.Faults;
import caresweep.format.text.InputCell;
import caresweep.format.text.InputFile;
import caresweep.format.text.Markers;
import caresweep.format.text.Numbers;
import caresweep.model.BadInputException;
import caresweep.model.Objective;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A file of best known values. A value holds for one scenario: an axis that is missing or empty is as-is. */
public final class BestKnown {

    private static final List<String> NEEDED = List.of("instance", "value");
    private static final int MAX_ROWS = 200_000;

    private final Map<String, List<Known>> byInstance;

    private record Known(Scenario scenario, double value) {
        List<String> fields(String instance) {
            List<String> fields = new ArrayList<>(List.of(CsvText.guarded(instance)));
            Arrays.stream(Axis.values()).map(scenario::get).forEach(fields::add);
            fields.add(BigDecimal.valueOf(value).toPlainString());
            return fields;
        }
    }

    private BestKnown(Map<String, List<Known>> byInstance) {
        this.byInstance = byInstance;
    }

    public static BestKnown read(InputFile file, Consumer<String> warnings) {
        Faults faults = new Faults(warnings);
        CsvTable table = new CsvTable(file, NEEDED, List.of("instance"), MAX_ROWS, faults);
        table.require(NEEDED);
        faults.throwIfAny();
        Numbers numbers = new Numbers(faults);
        Map<String, List<Known>> byInstance = new HashMap<>();
        for (CsvTable.Line line : table.rows()) {
            if (line.sound
                    && !isBlank(line.cell("value"))
                    && !Markers.isInfinite(line.cell("value").text())) {
                BigDecimal value = numbers.exact(line.cell("value"));
                Scenario scenario = scenario(table, line, faults);
                if (value != null) {
                    byInstance
                            .computeIfAbsent(
                                    composed(CsvText.unguarded(
                                            line.cell("instance").text())),
                                    name -> new ArrayList<>())
                            .add(new Known(scenario, value.doubleValue()));
                }
            }
        }
        numbers.settleMarks(table.separator());
        if (!byInstance.isEmpty()) {
            faults.warnOfIgnored(file, table.otherColumns());
        }
        faults.throwIfAny();
        return new BestKnown(byInstance);
    }

    private static boolean isBlank(InputCell cell) {
        return cell.text().isEmpty() || Markers.isMissing(cell.text());
    }

    /** macOS may spell an accent in a folder's name as two characters. */
    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static Scenario scenario(CsvTable table, CsvTable.Line line, Faults faults) {
        Scenario scenario = Scenario.AS_IS;
        for (Axis axis : Axis.values()) {
            if (table.has(axis.key()) && !line.cell(axis.key()).text().matches("|NA")) {
                InputCell cell = line.cell(axis.key());
                try {
                    scenario = scenario.with(
                            axis, table.separator() == ';' ? cell.text().replace(',', '.') : cell.text());
                } catch (BadInputException e) {
                    faults.add(cell, "is no value for this axis; use " + axis.expected());
                }
            }
        }
        return scenario;
    }

    /** The values for some instances as a file, where each has one name for all its {@code aliases}. */
    public String toCsv(Map<String, List<String>> aliases) {
        CSVFormat csv = CSVFormat.DEFAULT;
        StringBuilder text = new StringBuilder(csv.format(Stream.of(
                                Stream.of("instance"),
                                Arrays.stream(Axis.values()).map(Axis::key),
                                Stream.of("value"))
                        .flatMap(Function.identity())
                        .toArray()))
                .append('\n');
        aliases.forEach((name, own) -> own.stream()
                .flatMap(alias -> byInstance.getOrDefault(composed(alias), List.of()).stream())
                .distinct()
                .forEach(known ->
                        text.append(csv.format(known.fields(name).toArray())).append('\n')));
        return text.toString();
    }

    /** The lowest value under any of an instance's names, for a scenario of a day with this objective of its own. */
    public OptionalDouble find(List<String> names, Scenario scenario, Objective usual) {
        Scenario wanted = scenario.resolved(usual);
        return names.stream()
                .flatMap(name -> byInstance.getOrDefault(composed(name), List.of()).stream())
                .filter(known -> known.scenario.resolved(usual).equals(wanted))
                .mapToDouble(Known::value)
                .min();
    }
}
