package caresweep.format.agency;

import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The table {@code clients}: the addresses, among them the office. */
final class ClientsTable {
    static final String OFFICE = "office";

    final InputFile file;
    private final Map<String, Place> byName = new LinkedHashMap<>();
    /** For a name in another letter case, or a number with decimals. */
    private final Map<String, List<Place>> byLooseName = new HashMap<>();

    private final Map<String, String> hints = new HashMap<>();

    ClientsTable(ExportTable table, boolean needsCoordinates) {
        file = table.file;
        if (needsCoordinates) {
            Stream.of("lat", "lon").filter(column -> !table.has(column)).forEach(table::reportMissing);
        }
        table.eachRow(row -> table.requiredLabel(row, "client")
                .ifPresent(name -> add(Place.read(name, table.cell(row, "client"), table, row), table.faults)));
    }

    private void add(Place place, Faults faults) {
        Place earlier = byName.putIfAbsent(place.name(), place);
        if (earlier == null) {
            byLooseName
                    .computeIfAbsent(LooseIds.of(place.name()), name -> new ArrayList<>())
                    .add(place);
        } else if (!Objects.equals(earlier.where(), place.where())) {
            faults.add(
                    place.source(),
                    "has other coordinates in %s; keep one row for each client"
                            .formatted(file.line(earlier.source().line())));
        }
    }

    Optional<Place> find(String name) {
        return Optional.ofNullable(byName.get(name))
                .or(() -> Optional.ofNullable(byLooseName.get(LooseIds.of(name)))
                        .filter(alike -> alike.size() == 1)
                        .map(alike -> alike.get(0)));
    }

    String hint(String name) {
        return hints.computeIfAbsent(name, unknown -> Spelling.hint(unknown, byName.keySet()));
    }

    List<Place> all() {
        return List.copyOf(byName.values());
    }
}
