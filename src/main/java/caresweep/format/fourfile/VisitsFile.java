package caresweep.format.fourfile;

import caresweep.format.text.CsvTable;
import caresweep.format.text.CsvText;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Numbers;
import caresweep.format.text.Times;
import caresweep.model.Coordinates;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Labels;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import caresweep.model.Visit.Kind;
import caresweep.model.WorkedVisit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads visits.csv. */
final class VisitsFile {
    static final String NAME = "visits.csv";
    static final String POINT = "is_point";
    static final List<String> COORDINATES = List.of("lon", "lat");

    private static final List<String> NEEDED = List.of("lb_tw", "ub_tw", "dur", "id");
    private static final List<String> OPTIONAL = List.of("split_rel", "split_part", "org_id", "ord_qual", "qual_relax");
    private static final Pattern TYPE_COLUMN = Pattern.compile("q([1-9]\\d{0,3})");

    private final InputFile file;
    private final Faults faults;
    private final CsvTable table;
    private final Numbers numbers;
    private final Times times;
    private final List<Integer> types;
    private final Map<Integer, Visit> visits = new TreeMap<>();
    private final Map<Integer, CsvTable.Line> lines = new HashMap<>();
    private final Set<Integer> ofUnknownKind = new HashSet<>();
    private final Map<Integer, String> orgIds = new HashMap<>();
    private final Map<Integer, String> names = new HashMap<>();
    private final Map<Integer, Coordinates> coordinates = new HashMap<>();
    private final Map<Integer, String> clients = new HashMap<>();
    private final Map<Integer, String> care = new HashMap<>();
    private final List<Long> undrawn = new ArrayList<>();
    private final Set<Integer> points = new TreeSet<>();
    private boolean pointsAreSure = true;
    final VisitTermsColumns terms;

    VisitsFile(InputFile file, Faults faults) {
        this.file = file;
        this.faults = faults;
        List<String> expected =
                Stream.concat(NEEDED.stream(), OPTIONAL.stream()).toList();
        table = new CsvTable(file, expected, List.of("org_id"), Instance.MAX_ROWS, faults);
        numbers = new Numbers(faults);
        times = new Times(numbers, faults);
        types = table.keys().stream()
                .map(TYPE_COLUMN::matcher)
                .filter(Matcher::matches)
                .map(name -> Integer.valueOf(name.group(1)))
                .sorted()
                .toList();
        table.require(NEEDED);
        terms = new VisitTermsColumns(table, numbers, times, faults);
        if (types.isEmpty()) {
            table.reportMissing("Q1");
        }
        if (rowCount() < 2) {
            faults.add(file, "the file needs at least two rows, the artificial start and end of a workday");
        }
        table.rows().stream().filter(row -> row.sound).forEach(this::readRow);
        numbers.settleMarks(table.separator());
        if (!undrawn.isEmpty()) {
            faults.warn("%s, line %s: lon and lat are not both numbers; the %s rows like it are not drawn"
                    .formatted(file.path(), undrawn.get(0), undrawn.size()));
        }
        checkPoints();
        visits.values().forEach(this::checkKind);
    }

    List<Integer> types() {
        return types;
    }

    int rowCount() {
        return table.rows().size();
    }

    /** The artificial end of a workday. Only points come after it. */
    int lastRowId() {
        return rowCount() - points.size();
    }

    /**
     * Whether each row has an id of its own. If not, a row may be one too many or missing, and the count is a guess.
     */
    boolean isNumbered() {
        return visits.size() == rowCount();
    }

    /** Whether {@link #lastRowId} can be relied on. If not, a fault says why, and none that rests on it is added. */
    boolean hasSureEnd() {
        return isNumbered() && rowCount() >= 2 && pointsAreSure;
    }

    String placeOf(int id) {
        return file.path() + ", line " + Objects.requireNonNull(lines.get(id)).number;
    }

    /** The visits in id order, once no fault has been reported. */
    List<Visit> visits(List<Dependency> dependencies) {
        return terms.completed(List.copyOf(visits.values()).subList(0, lastRowId()), dependencies);
    }

    Legend legend(StaffFile staff, List<WorkedVisit> worked) {
        Labels labels = new Labels(staff.names(), ofRealVisits(clients), ofRealVisits(care));
        return new Legend(
                FourFileFormat.NAME,
                orgIds,
                names,
                coordinates,
                staff.sawClock() || times.sawClock(),
                "",
                labels,
                worked);
    }

    /** A part without a label has that of its whole. The label of a start or end only serves the matrix. */
    private Map<Integer, String> ofRealVisits(Map<Integer, String> labels) {
        Map<Integer, String> all = new HashMap<>();
        for (Visit visit : visits.values()) {
            String label = labels.getOrDefault(visit.id(), labels.get(visit.wholeId()));
            if (label != null && visit.id() >= Instance.FIRST_VISIT_ID && visit.id() < lastRowId()) {
                all.put(visit.id(), label);
            }
        }
        return all;
    }

    /** The columns whose values a matrix may have as labels. */
    List<LabelColumn> labelColumns() {
        if (!isNumbered()) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of("name", "org_id", "client", "care").filter(table::has), table.otherColumns().stream())
                .map(column -> new LabelColumn(
                        column,
                        visits.keySet().stream()
                                .map(id -> text(Objects.requireNonNull(lines.get(id)), column))
                                .toList()))
                .filter(LabelColumn::tellsRowsApart)
                .toList();
    }

    /** Once the matrix is read, which may have its labels from some of them. */
    void warnOfIgnoredColumns(Set<String> usedAsLabels) {
        if (!visits.isEmpty()) {
            faults.warnOfIgnored(
                    file,
                    table.otherColumns().stream()
                            .filter(column -> !usedAsLabels.contains(column))
                            .toList());
        }
    }

    private void readRow(CsvTable.Line row) {
        int id = id(row);
        boolean isPoint = isPoint(row);
        Predicate<String> isRead = column -> !isPoint || row.isFilled(column);
        long earliest = isRead.test("lb_tw") ? row.read("lb_tw", times::opening) : 0;
        long latest = isRead.test("ub_tw") ? row.read("ub_tw", times::closing) : Millionths.OPEN;
        long duration = row.read("dur", times::duration);
        if (latest != Numbers.BAD && latest < earliest) {
            times.reportReversed(row.cell("ub_tw"), "window", "lb_tw", earliest, latest);
        }
        Set<Integer> qualified = types.stream()
                .filter(type -> isRead.test("Q" + type) && flag(row, "Q" + type))
                .collect(Collectors.toSet());
        Kind kind = kind(row);
        Visit visit = new Visit(
                id,
                earliest,
                latest,
                duration,
                qualified,
                kind == null ? Kind.SINGLE : kind,
                orgId(id, table.has("org_id") ? text(row, "org_id") : ""),
                wholeOrZero(row, "ord_qual"),
                flag(row, "qual_relax"));
        if (table.has("name") && !text(row, "name").isEmpty()) {
            names.put(id, text(row, "name"));
        }
        row.label("client").ifPresent(client -> clients.put(id, client));
        row.label("care").ifPresent(label -> care.put(id, label));
        location(row).ifPresent(where -> coordinates.put(id, where));
        Visit withTerms = terms.read(row, visit);
        if (id != Numbers.BAD && isNewId(id, row)) {
            visits.put(id, withTerms);
            if (isPoint) {
                points.add(id);
            }
            if (kind == null) {
                ofUnknownKind.add(id);
            }
        }
    }

    private boolean isPoint(CsvTable.Line row) {
        int before = faults.count();
        boolean isPoint = row.isFilled(POINT) && numbers.flag(row.cell(POINT));
        pointsAreSure &= faults.count() == before;
        return isPoint;
    }

    /** They only serve to draw, so cells that are no numbers are no fault. */
    private Optional<Coordinates> location(CsvTable.Line row) {
        List<Double> pair = COORDINATES.stream()
                .filter(row::isFilled)
                .flatMap(column -> Numbers.parse(row.cell(column).text()).stream())
                .map(BigDecimal::doubleValue)
                .toList();
        if (pair.size() < 2 && COORDINATES.stream().anyMatch(row::isFilled)) {
            undrawn.add(row.number);
        }
        return pair.size() == 2 ? Coordinates.of(pair.get(0), pair.get(1)) : Optional.empty();
    }

    private void checkPoints() {
        int end = visits.keySet().stream().filter(id -> !points.contains(id)).reduce(2, Math::max);
        List<Integer> early = points.stream().filter(id -> id <= end).toList();
        if (!early.isEmpty() && hasSureEnd()) {
            pointsAreSure = false;
            faults.add(
                    Objects.requireNonNull(lines.get(early.get(0))).cell(POINT),
                    "makes id %s a point; give the points the highest ids, after the artificial end of a workday%s"
                            .formatted(
                                    early.get(0),
                                    points.contains(end)
                                            ? ""
                                            : ", which is now id " + end + ", the last row that is no point"));
        }
        for (int id : points) {
            if (id > end && Objects.requireNonNull(visits.get(id)).duration() > 0) {
                faults.add(
                        Objects.requireNonNull(lines.get(id)).cell("dur"),
                        "must be 0 for a point, where nobody is cared for");
            }
        }
    }

    private int id(CsvTable.Line row) {
        String text = table.has("id") ? row.cell("id").text() : "";
        if (text.isEmpty() || asInt(text).isPresent()) {
            return (int) row.read("id", numbers::whole);
        }
        faults.add(row.cell("id"), "is no row number; number the rows from 1, and put your own ids in a column org_id");
        return (int) Numbers.BAD;
    }

    private static String text(CsvTable.Line row, String column) {
        return CsvText.unguarded(row.cell(column).text());
    }

    /** The number for the model. What it does not spell, such as C-101 or 007, goes into the legend. */
    private int orgId(int id, String text) {
        if (text.isEmpty() || text.equals("NA")) {
            return 0;
        }
        Optional<Integer> number = asInt(text);
        if (number.isEmpty() || text.matches("0+[1-9]\\d*")) {
            // Pandas turns whole numbers into floats.
            orgIds.put(id, text.replaceFirst("^(\\d+)[.,]0$", "$1"));
        }
        return number.orElse(Visit.TEXT_ID);
    }

    static Optional<Integer> asInt(String text) {
        return Numbers.parse(text)
                .filter(number -> number.signum() >= 0 && number.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) <= 0)
                .map(Millionths::of)
                .filter(millionths -> millionths % Millionths.ONE == 0)
                .map(millionths -> (int) (millionths / Millionths.ONE));
    }

    private int wholeOrZero(CsvTable.Line row, String column) {
        return table.has(column) ? numbers.whole(row.cell(column)) : 0;
    }

    private boolean isNewId(int id, CsvTable.Line row) {
        if (id < 1 || id > rowCount()) {
            faults.add(
                    row.cell("id"),
                    "is out of range; number the %s rows from 1 to %s, and put your own ids in a column org_id"
                            .formatted(rowCount(), rowCount()));
            return false;
        }
        CsvTable.Line earlier = lines.putIfAbsent(id, row);
        if (earlier != null) {
            faults.add(
                    row.cell("id"), "is a duplicate of the id on line " + earlier.number + "; give each row its own");
        }
        return earlier == null;
    }

    private @Nullable Kind kind(CsvTable.Line row) {
        int before = faults.count();
        boolean splittable = flag(row, "split_rel");
        int part = wholeOrZero(row, "split_part");
        if (part > 2) {
            faults.add(row.cell("split_part"), "is no part number; write 0 for a whole visit, or 1 or 2");
        } else if (part > 0 && !splittable && faults.count() == before) {
            faults.add(
                    row.cell("split_part"),
                    "marks a part, but split_rel is %s; set split_rel to 1 or split_part to 0"
                            .formatted(table.has("split_rel") ? "0" : "missing"));
        }
        if (faults.count() > before) {
            return null;
        }
        return splittable
                ? List.of(Kind.WHOLE, Kind.FIRST_PART, Kind.SECOND_PART).get(part)
                : Kind.SINGLE;
    }

    private void checkKind(Visit visit) {
        int id = visit.id();
        CsvTable.Line row = Objects.requireNonNull(lines.get(id));
        if (id == 1 || (id == lastRowId() && hasSureEnd())) {
            checkArtificial(visit, row);
        } else if (visit.kind() == Kind.WHOLE
                && (isNot(visit.firstPartId(), Kind.FIRST_PART) || isNot(visit.secondPartId(), Kind.SECOND_PART))) {
            faults.add(
                    row.cell("split_rel"),
                    "makes visit %s splittable, but it lacks a part; give ids %s and %s split_part 1 and 2, or set it to 0"
                            .formatted(id, visit.firstPartId(), visit.secondPartId()));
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

    private void checkArtificial(Visit visit, CsvTable.Line row) {
        String cure = "; the first and last id are the artificial start and end of a workday";
        if (visit.kind() != Kind.SINGLE) {
            faults.add(row.cell("split_rel"), "must be 0 here" + cure + ", so add that row if it is missing");
        } else if (visit.duration() > 0) {
            faults.add(row.cell("dur"), "must be 0 here" + cure + ", so add that row if it is missing");
        }
    }

    private boolean flag(CsvTable.Line row, String column) {
        return table.has(column) && numbers.flag(row.cell(column));
    }
}
