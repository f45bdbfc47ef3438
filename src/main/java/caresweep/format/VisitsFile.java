package caresweep.format;

import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import caresweep.model.Visit.Kind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads visits.csv. */
final class VisitsFile {
    static final String NAME = "visits.csv";
    private static final List<String> NEEDED = List.of("lb_tw", "ub_tw", "dur", "split_rel", "split_part", "id");
    private static final List<String> SCENARIO_COLUMNS = List.of("org_id", "ord_qual", "qual_relax");
    private static final Pattern TYPE_COLUMN = Pattern.compile("q([1-9]\\d{0,3})");

    private final Faults faults;
    private final Table table;
    private final Numbers numbers;
    private final List<Integer> types;
    private final Map<Integer, Visit> visits = new TreeMap<>();
    private final Map<Integer, Table.Line> lines = new HashMap<>();
    private final Set<Integer> ofUnknownKind = new HashSet<>();

    VisitsFile(InputFile file, Faults faults) {
        this.faults = faults;
        List<String> expected =
                Stream.concat(NEEDED.stream(), SCENARIO_COLUMNS.stream()).toList();
        table = new Table(file, expected, Instance.MAX_ROWS, faults);
        numbers = new Numbers(faults);
        types = table.keys().stream()
                .map(TYPE_COLUMN::matcher)
                .filter(Matcher::matches)
                .map(name -> Integer.valueOf(name.group(1)))
                .sorted()
                .toList();
        table.require(expected);
        if (types.isEmpty()) {
            table.reportMissing("Q1");
        }
        if (rowCount() < 2) {
            faults.add(file, "the file needs at least two rows, the artificial start and end of a workday");
        }
        table.rows().stream().filter(row -> row.sound).forEach(this::readRow);
        numbers.settleMarks(table.separator());
        visits.values().forEach(this::checkKind);
    }

    List<Integer> types() {
        return types;
    }

    int rowCount() {
        return table.rows().size();
    }

    /** The visits in id order; complete only if no fault was reported. */
    List<Visit> visits() {
        return List.copyOf(visits.values());
    }

    private void readRow(Table.Line row) {
        int id = (int) row.read("id", numbers::whole);
        long earliest = row.read("lb_tw", numbers::amount);
        long latest = row.read("ub_tw", numbers::amount);
        long duration = row.read("dur", numbers::amount);
        if (latest != Numbers.BAD && latest < earliest) {
            faults.add(
                    row.cell("ub_tw"),
                    "ends the window before it starts, at lb_tw " + Millionths.text(earliest)
                            + "; swap or correct them");
        }
        Set<Integer> qualified =
                types.stream().filter(type -> flag(row, "Q" + type)).collect(Collectors.toSet());
        Kind kind = kind(row);
        Visit visit = new Visit(
                id,
                earliest,
                latest,
                duration,
                qualified,
                kind == null ? Kind.SINGLE : kind,
                (int) row.read("org_id", numbers::whole),
                (int) row.read("ord_qual", numbers::whole),
                flag(row, "qual_relax"));
        if (id != Numbers.BAD && isNewId(id, row)) {
            visits.put(id, visit);
            if (kind == null) {
                ofUnknownKind.add(id);
            }
        }
    }

    private boolean isNewId(int id, Table.Line row) {
        if (id < 1 || id > rowCount()) {
            faults.add(
                    row.cell("id"),
                    "is out of range; number the %s rows from 1 to %s, as in the travel matrix"
                            .formatted(rowCount(), rowCount()));
            return false;
        }
        Table.Line earlier = lines.putIfAbsent(id, row);
        if (earlier != null) {
            faults.add(
                    row.cell("id"), "is a duplicate of the id on line " + earlier.number + "; give each row its own");
        }
        return earlier == null;
    }

    private @Nullable Kind kind(Table.Line row) {
        int before = faults.count();
        boolean splittable = flag(row, "split_rel");
        int part = (int) row.read("split_part", numbers::whole);
        if (part > 2) {
            faults.add(row.cell("split_part"), "is no part number; write 0 for a whole visit, or 1 or 2");
        } else if (part > 0 && !splittable && faults.count() == before && table.has("split_rel")) {
            faults.add(
                    row.cell("split_part"), "marks a part, but split_rel is 0; set split_rel to 1 or split_part to 0");
        }
        if (faults.count() > before || part < 0 || !table.has("split_rel")) {
            return null;
        }
        return splittable
                ? List.of(Kind.WHOLE, Kind.FIRST_PART, Kind.SECOND_PART).get(part)
                : Kind.SINGLE;
    }

    private void checkKind(Visit visit) {
        int id = visit.id();
        Table.Line row = Objects.requireNonNull(lines.get(id));
        if (id == 1 || id == rowCount()) {
            checkArtificial(visit, row);
        } else if (visit.kind() == Kind.WHOLE && (isNot(id + 1, Kind.FIRST_PART) || isNot(id + 2, Kind.SECOND_PART))) {
            faults.add(
                    row.cell("split_rel"),
                    "makes visit %s splittable, but it lacks a part; give ids %s and %s split_part 1 and 2, or set it to 0"
                            .formatted(id, id + 1, id + 2));
        } else if (visit.part() > 0 && isNot(visit.wholeId(), Kind.WHOLE)) {
            faults.add(
                    row.cell("split_part"),
                    "makes id %s a part, but id %s is no splittable visit; list the whole, part 1 and part 2 in a row"
                            .formatted(id, visit.wholeId()));
        }
    }

    /** False too where the row could not be read: that has been reported already. */
    private boolean isNot(int id, Kind kind) {
        Visit visit = visits.get(id);
        return id < 1 || id > rowCount() || (visit != null && visit.kind() != kind && !ofUnknownKind.contains(id));
    }

    private void checkArtificial(Visit visit, Table.Line row) {
        String cure = "; the first and last id are the artificial start and end of a workday";
        if (visit.kind() != Kind.SINGLE) {
            faults.add(row.cell("split_rel"), "must be 0 here" + cure + ", so add that row if it is missing");
        } else if (visit.duration() > 0) {
            faults.add(row.cell("dur"), "must be 0 here" + cure + ", so add that row if it is missing");
        }
    }

    private boolean flag(Table.Line row, String column) {
        return table.has(column) && numbers.flag(row.cell(column));
    }
}
