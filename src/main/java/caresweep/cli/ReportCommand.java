package caresweep.cli;

import caresweep.host.FullDisk;
import caresweep.model.BadInputException;
import caresweep.report.Report;
import caresweep.results.ResultFolder;
import caresweep.sweep.Cluster;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Rebuilds report.html and summary.csv, also for an unfinished sweep.")
final class ReportCommand extends BaseCommand {
    @Parameters(paramLabel = "RESULTS", description = "A sweep's result folder.")
    private String results = "";

    @Override
    public Integer call() {
        try (Cluster cluster = new Cluster("caresweep report " + results, Optional.empty(), err()::println)) {
            ResultFolder folder = new ResultFolder(cluster.location(results));
            print(writing(folder, () -> Report.write(folder, err()::println)), folder, out());
            return Main.DONE;
        }
    }

    /** Does work in a result folder, where a full disk may show in any of many ways. */
    static <T> T writing(ResultFolder folder, Supplier<T> work) {
        FullDisk.tryTemporaryFolder().ifPresent(ReportCommand::refuse);
        try {
            return work.get();
        } catch (BadInputException e) {
            throw e;
        } catch (Exception e) {
            // Scala throws its checked SparkException without declaring it.
            FullDisk.explain(folder.root().brief(), e).ifPresent(ReportCommand::refuse);
            throw e;
        }
    }

    private static void refuse(String fault) {
        throw new BadInputException(fault);
    }

    static void print(Report.Summary summary, ResultFolder folder, PrintWriter out) {
        out.println(summary.table());
        out.println();
        out.println("Results: " + folder.root().brief());
        out.println("Report:  " + folder.report().brief());
    }
}
