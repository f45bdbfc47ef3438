package caresweep.cli;

import caresweep.report.Report;
import caresweep.results.ResultFolder;
import caresweep.sweep.Cluster;
import caresweep.sweep.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Solves the runs of a job file on Spark, into Parquet tables and a report. Repeat it to resume.")
final class SweepCommand extends BaseCommand {
    @Parameters(paramLabel = "JOB.yaml", description = "The job file.")
    private String job = "";

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder. Default: results/JOB.")
    private @Nullable String results;

    @Option(
            names = "--instances",
            paramLabel = "GLOB",
            description = "Replaces the job's instances. Quote it; may be repeated.")
    private List<String> instances = new ArrayList<>();

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "A Spark master. Default: embedded Spark on all cores.")
    private @Nullable String master;

    @Option(names = "--dry-run", description = "Lists the runs to do and their core-hours, and solves nothing.")
    private boolean dryRun;

    @Option(
            names = "--fresh",
            description =
                    "Solves again the stored runs that another build has made or that lack their plan, and moves them to earlier/.")
    private boolean fresh;

    @Option(
            names = "--retry-failed",
            description = "Solves again the FAILED runs of external solvers, and replaces their rows.")
    private boolean retryFailed;

    @Override
    public Integer call() {
        Sweep.Surroundings surroundings = Supervisor.attach();
        String name = job.replaceFirst(".*/", "").replaceFirst("(?<=.)\\.[^.]*$", "");
        try (Cluster cluster = new Cluster("caresweep " + name, Optional.ofNullable(master), err()::println)) {
            ResultFolder folder = new ResultFolder(cluster.location(results == null ? "results/" + name : results));
            Sweep sweep = new Sweep(cluster, this::data, job, instances, folder, err());
            Sweep.Redo redo = new Sweep.Redo(fresh, retryFailed);
            if (dryRun) {
                sweep.dryRun(redo, out());
                return Main.DONE;
            }
            return ReportCommand.writing(
                    folder,
                    () -> sweep.run(
                            redo,
                            surroundings,
                            runs -> finish(
                                    ReportCommand.report(List.of(folder), folder, cluster, err()), runs, folder)));
        }
    }

    private int finish(Report.Summary summary, int runs, ResultFolder folder) {
        ReportCommand.print(summary, List.of(folder), folder, out());
        if (summary.runs() != runs || summary.rows() != runs) {
            err().println("internal error: the tables hold %s rows for %s runs; run the same command again"
                    .formatted(summary.rows(), runs));
            return Main.INTERNAL_ERROR;
        }
        if (summary.failed() > 0) {
            err().println(
                            summary.failed()
                                    + " runs are REJECTED, FAILED, INVALID or ERROR; their messages are in the report and in the runs table; --retry-failed repeats the FAILED ones");
        }
        return summary.failed() > 0 ? Main.NOT_ALL_WELL : Main.DONE;
    }
}
