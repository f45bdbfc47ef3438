package caresweep.format.fourfile;

import caresweep.format.text.CsvText;
import caresweep.format.text.Markers;
import caresweep.model.Coordinates;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.Window;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes an instance as four clean files. */
final class InstanceWriter {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private static final Legend CLOCK = Legend.NONE.withClock(true);

    private final Instance instance;
    private final Legend legend;
    private final boolean clock;

    InstanceWriter(Instance instance, boolean clock) {
        this.instance = instance;
        this.clock = clock;
        legend = instance.legend();
    }

    /** Ids stay as they are, so that plans carry over: a row that the splitting rule forbids gets nobody qualified. */
    void write(Path folder) throws IOException {

        Files.createDirectories(folder);
        try (Writer staff = Files.newBufferedWriter(folder.resolve(StaffFile.NAME));
                Writer visits = Files.newBufferedWriter(folder.resolve(VisitsFile.NAME));
                Writer matrix = Files.newBufferedWriter(folder.resolve(MatrixFile.NAME));
                Writer dependencies = Files.newBufferedWriter(folder.resolve(DependencyFile.NAME))) {
            writeStaff(new CSVPrinter(staff, CSV));
            writeVisits(new CSVPrinter(visits, CSV));
            writeMatrix(instance.travel(), matrix);
            writeDependencies(instance.dependencies(), dependencies);
        }
        if (!legend.worked().isEmpty()) {
            try (Writer worked = Files.newBufferedWriter(folder.resolve(WorkedFile.NAME))) {
                WorkedFile.write(legend.worked(), this::time, new CSVPrinter(worked, CSV));
            }
        }
    }

    private String time(long time) {
        return clock && time % Millionths.ONE == 0 && time != Millionths.OPEN ? CLOCK.time(time) : limit(time);
    }

    private void writeStaff(CSVPrinter out) throws IOException {
        List<String> more = StaffTermsColumns.header(instance);
        Map<Integer, String> names = legend.labels().caregivers();
        out.printRecord(Stream.of(StaffFile.COLUMNS, more, names.isEmpty() ? List.<String>of() : List.of("name"))
                .flatMap(List::stream));
        for (int number = 1; number <= instance.staff().size(); number++) {
            StaffRow row = instance.staff().get(number - 1);
            List<Object> cells = new ArrayList<>(List.of(
                    row.type(),
                    row.count(),
                    time(row.shiftStart()),
                    time(row.shiftEnd()),
                    Millionths.text(row.wage())));
            cells.addAll(StaffTermsColumns.cells(instance, row, this::time).subList(0, more.size()));
            addLabel(names, number, cells);
            out.printRecord(cells);
        }
    }

    private void writeVisits(CSVPrinter out) throws IOException {
        List<String> header = new ArrayList<>(List.of("lb_tw", "ub_tw", "dur"));
        instance.types().forEach(type -> header.add("Q" + type));
        header.addAll(List.of("split_rel", "split_part", "org_id", "id", "ord_qual", "qual_relax"));
        header.addAll(instance.legend().names().isEmpty() ? List.of() : List.of("name"));
        header.addAll(instance.pointCount() == 0 ? List.of() : List.of(VisitsFile.POINT));
        header.addAll(instance.legend().coordinates().isEmpty() ? List.of() : VisitsFile.COORDINATES);
        List<String> terms = VisitTermsColumns.header(instance);
        header.addAll(terms);
        header.addAll(legend.labels().clients().isEmpty() ? List.of() : List.of("client"));
        header.addAll(legend.labels().care().isEmpty() ? List.of() : List.of("care"));
        out.printRecord(header);
        for (int id = 1; id <= instance.travel().size(); id++) {
            Visit row = id <= instance.visits().size()
                    ? instance.visit(id)
                    : new Visit(id, 0, 0, 0, Set.of(), Visit.Kind.SINGLE, 0, 0, false);
            List<Object> cells = cells(row);
            cells.addAll(VisitTermsColumns.cells(row, terms.size()));
            addLabel(legend.labels().clients(), id, cells);
            addLabel(legend.labels().care(), id, cells);
            out.printRecord(cells);
        }
    }

    /** Nothing if no row has one. */
    private static void addLabel(Map<Integer, String> labels, int row, List<Object> cells) {
        if (!labels.isEmpty()) {
            cells.add(CsvText.guarded(labels.getOrDefault(row, "")));
        }
    }

    private List<Object> cells(Visit row) {
        boolean isPoint = row.id() > instance.visits().size();
        Window first = row.windows().get(0);
        List<Object> cells =
                new ArrayList<>(List.of(time(first.opens()), time(first.closes()), Millionths.text(row.duration())));
        instance.types()
                .forEach(type -> cells.add(bit(
                        row.qualified().contains(type) && instance.splitting().allows(row.kind()))));
        String orgId = isPoint ? legend.orgIds().get(row.id()) : instance.orgIdOf(row.id());
        cells.addAll(List.of(
                bit(row.kind() != Visit.Kind.SINGLE),
                row.part(),
                CsvText.guarded(Objects.requireNonNullElse(orgId, "0")),
                row.id(),
                row.rank(),
                bit(row.relaxed())));
        addLabel(legend.names(), row.id(), cells);
        if (instance.pointCount() > 0) {
            cells.add(bit(isPoint));
        }
        if (!legend.coordinates().isEmpty()) {
            Coordinates where = legend.coordinates().get(row.id());
            cells.addAll(where == null ? List.of("", "") : List.of(where.x(), where.y()));
        }
        return cells;
    }

    private static void writeMatrix(TravelMatrix travel, Writer out) throws IOException {
        String line = "";
        for (int id = 1; id <= travel.size(); id++) {
            if (id == 1 || travel.from(id) != travel.from(id - 1)) {
                line = Arrays.stream(travel.from(id))
                        .mapToObj(Millionths::text)
                        .collect(Collectors.joining(" ", "", "\n"));
            }
            out.write(line);
        }
    }

    private static void writeDependencies(List<Dependency> dependencies, Writer out) throws IOException {
        out.write("temp dep: " + dependencies.size() + "\n");
        // Only where it is needed, since programs for the authors' format know neither the header nor the column.
        boolean anyApart = dependencies.stream().anyMatch(Dependency::apart);
        if (anyApart) {
            out.write(String.join(" ", DependencyFile.KNOWN_COLUMNS) + "\n");
        }
        for (Dependency pair : dependencies) {
            String end = anyApart ? " " + bit(pair.apart()) + "\n" : "\n";
            out.write(line(pair.first(), pair.second(), 1, pair.forward(), pair.label()) + end);
            out.write(line(pair.second(), pair.first(), 2, pair.backward(), pair.label()) + end);
        }
    }

    private static String line(int from, int to, int order, Dependency.Lag lag, int label) {
        return "%s %s %s %s %s %s %s"
                .formatted(from, to, order, limit(lag.min()), limit(lag.max()), bit(lag.fixed()), label);
    }

    /** A number even for an open end, so that any program can read the files. */
    static String limit(long time) {
        return time == Millionths.OPEN ? Markers.OPEN : Millionths.text(time);
    }

    private static int bit(boolean flag) {
        return flag ? 1 : 0;
    }
}
