package caresweep.cli;

import caresweep.report.Report;
import caresweep.results.ResultFolder;
import caresweep.sweep.Cluster;
import java.io.PrintWriter;
import java.util.Optional;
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
            print(Report.write(folder, err()::println), folder, out());
            return Main.DONE;
        }
    }

    static void print(Report.Summary summary, ResultFolder folder, PrintWriter out) {
        out.println(summary.table());
        out.println();
        out.println("Results: " + folder.root().brief());
        out.println("Report:  " + folder.report().brief());
    }
}
