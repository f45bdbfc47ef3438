package caresweep.cli;

import caresweep.format.agency.AgencyExport;
import caresweep.format.agency.DateOrder;
import caresweep.format.agency.ImportOptions;
import caresweep.format.fourfile.FourFileFormat;
import caresweep.format.text.Faults;
import caresweep.job.FirstStudy;
import caresweep.model.BadInputException;
import caresweep.model.Words;
import caresweep.runtime.Phase;
import caresweep.runtime.ShellWords;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Turns an agency's export into a day of four files for each date, and a job that studies them.")
final class ImportCommand extends BaseCommand {
    @Parameters(
            paramLabel = "SOURCE",
            description =
                    "A folder of CSV files, or an .xlsx workbook, with the tables visits, staff, clients, and perhaps travel and worked.")
    private Path source = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the days and the job.")
    private Path folder = Path.of("");

    @Option(
            names = "--column",
            paramLabel = "OURS=YOURS",
            description =
                    "The export's own name for a column, as in minutes=Duur, or for one table staff.start=Begin. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, for dates that could be read in two ways.")
    private @Nullable DateOrder dates;

    @Option(
            names = "--speed",
            paramLabel = "KM/H",
            description = "For travel times from coordinates. Default: ${DEFAULT-VALUE}.")
    private double speed = ImportOptions.DEFAULT.speed();

    @Option(
            names = "--detour",
            paramLabel = "X",
            description = "How much longer a road is than a straight line. Default: ${DEFAULT-VALUE}.")
    private double detour = ImportOptions.DEFAULT.detour();

    @Option(
            names = "--parking",
            paramLabel = "MINUTES",
            description = "What every such journey takes on top. Default: ${DEFAULT-VALUE}.")
    private double parking = ImportOptions.DEFAULT.parking();

    @Override
    public Integer call() {
        ImportOptions options = new ImportOptions(ownNames(), dates, speed, detour, parking);
        AgencyExport export = Phase.during(
                "reading the export",
                err()::println,
                () -> new AgencyExport(source, options, warning -> err().println("warning: " + warning)));
        int days = Phase.during("writing the days", err()::println, () -> writeDays(export));
        out().println("%s: %s from %s to %s, with %s and up to %s a day"
                .formatted(
                        folder,
                        Words.count(days, "day"),
                        export.dates().first(),
                        export.dates().last(),
                        Words.count(export.calls().size(), "visit"),
                        Words.count(export.largestTeam(), "caregiver")));
        export.notes().forEach(out()::println);
        writeJob(FirstStudy.text(export));
        return Main.DONE;
    }

    private int writeDays(AgencyExport export) {
        for (LocalDate date : export.dates()) {
            write(
                    folder.resolve(date.toString()),
                    target -> Outputs.writeDay(
                            target, fresh -> FourFileFormat.writeInClockTimes(export.day(date), fresh)));
        }
        return export.dates().size();
    }

    private Map<String, String> ownNames() {
        Map<String, String> names = new LinkedHashMap<>();
        for (String pair : columns) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2
                    || sides[1].isBlank()
                    || names.put(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip()) != null) {
                throw new BadInputException(
                        "--column %s: name each column once, with our name first, as in minutes=Duur"
                                .formatted(Faults.quote(pair)));
            }
        }
        return names;
    }

    /** One that is there may have been edited. */
    private void writeJob(String job) {
        Path file = folder.resolve(FirstStudy.NAME);
        if (Files.exists(file)) {
            out().println(file + " is there already, and is left as it is.");
        } else {
            write(file, Outputs.whole(target -> Files.writeString(target, job)));
            out().println(file + " asks what splitting would save. Check its rules for splitting first.");
        }
        out().println("Then run: caresweep sweep " + ShellWords.quoted(file.toString()) + " --out "
                + ShellWords.quoted(folder.resolve("results").toString()));
    }
}
