package caresweep.format.fourfile;

import caresweep.format.text.CsvText;
import caresweep.format.text.Markers;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes an instance as four clean files. */
public final class InstanceWriter {
    private static final CSVFormat CSV =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private InstanceWriter() {}

    /** Ids stay as they are, so that plans carry over: a row that the splitting rule forbids gets nobody qualified. */
    static void write(Instance instance, Path folder) throws IOException {

        Files.createDirectories(folder);
        try (Writer staff = Files.newBufferedWriter(folder.resolve(StaffFile.NAME));
                Writer visits = Files.newBufferedWriter(folder.resolve(VisitsFile.NAME));
                Writer matrix = Files.newBufferedWriter(folder.resolve(MatrixFile.NAME));
                Writer dependencies = Files.newBufferedWriter(folder.resolve(DependencyFile.NAME))) {
            writeStaff(instance, new CSVPrinter(staff, CSV));
            writeVisits(instance, new CSVPrinter(visits, CSV));
            writeMatrix(instance.travel(), matrix);
            writeDependencies(instance.dependencies(), dependencies);
        }
    }

    private static void writeStaff(Instance instance, CSVPrinter out) throws IOException {
        out.printRecord(StaffFile.COLUMNS);
        for (StaffRow row : instance.staff()) {
            out.printRecord(
                    row.type(),
                    row.count(),
                    Millionths.text(row.shiftStart()),
                    limit(row.shiftEnd()),
                    Millionths.text(row.wage()));
        }
    }

    private static void writeVisits(Instance instance, CSVPrinter out) throws IOException {
        List<String> header = new ArrayList<>(List.of("lb_tw", "ub_tw", "dur"));
        instance.types().forEach(type -> header.add("Q" + type));
        header.addAll(List.of("split_rel", "split_part", "org_id", "id", "ord_qual", "qual_relax"));
        boolean named = !instance.legend().names().isEmpty();
        if (named) {
            header.add("name");
        }
        out.printRecord(header);
        for (Visit visit : instance.visits()) {
            out.print(Millionths.text(visit.earliest()));
            out.print(limit(visit.latest()));
            out.print(Millionths.text(visit.duration()));
            for (int type : instance.types()) {
                out.print(bit(
                        visit.qualified().contains(type) && instance.splitting().allows(visit.kind())));
            }
            out.print(bit(visit.kind() != Visit.Kind.SINGLE));
            out.print(visit.part());
            out.print(CsvText.guarded(Objects.requireNonNullElse(instance.orgIdOf(visit.id()), "0")));
            out.print(visit.id());
            out.print(visit.rank());
            out.print(bit(visit.relaxed()));
            if (named) {
                out.print(CsvText.guarded(Objects.requireNonNullElse(instance.ownNameOf(visit.id()), "")));
            }
            out.println();
        }
    }

    private static void writeMatrix(TravelMatrix travel, Writer out) throws IOException {
        for (int id = 1; id <= travel.size(); id++) {
            out.write(Arrays.stream(travel.from(id))
                    .mapToObj(Millionths::text)
                    .collect(Collectors.joining(" ", "", "\n")));
        }
    }

    private static void writeDependencies(List<Dependency> dependencies, Writer out) throws IOException {
        out.write("temp dep: " + dependencies.size() + "\n");
        for (Dependency dependency : dependencies) {
            out.write(line(dependency.first(), dependency.second(), 1, dependency.forward(), dependency.label()));
            out.write(line(dependency.second(), dependency.first(), 2, dependency.backward(), dependency.label()));
        }
    }

    private static String line(int from, int to, int order, Dependency.Lag lag, int label) {
        return "%s %s %s %s %s %s %s\n"
                .formatted(from, to, order, limit(lag.min()), limit(lag.max()), bit(lag.fixed()), label);
    }

    /** A number even for an open end, so that any program can read the files. */
    private static String limit(long time) {
        return time == Millionths.OPEN ? Markers.OPEN : Millionths.text(time);
    }

    private static int bit(boolean flag) {
        return flag ? 1 : 0;
    }
}
