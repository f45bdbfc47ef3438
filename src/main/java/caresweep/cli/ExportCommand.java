package caresweep.cli;

import caresweep.export.Export;
import caresweep.model.Words;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.sweep.Cluster;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description =
                "Writes a sweep's best plans, their rosters, its report, and its job with its days and solvers, for others to check and repeat.")
final class ExportCommand extends BaseCommand {
    @Parameters(paramLabel = "RESULTS", description = "The result folder of a sweep.")
    private String results = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new or empty folder.")
    private String target = "";

    @Override
    public Integer call() {
        try (Cluster cluster = new Cluster("caresweep export " + results, Optional.empty(), err()::println)) {
            Location folder = cluster.location(target);
            Export export = new Export(
                    cluster, this::data, new ResultFolder(cluster.location(results)), folder, err()::println);
            int plans = ReportCommand.writing(new ResultFolder(folder), export::write);
            out().println("%s: %s, the report, and the job with copies of its own days and its solvers' files"
                    .formatted(folder.brief(), Words.count(plans, "plan")));
            return Main.DONE;
        }
    }
}
