package caresweep.cli;

import caresweep.model.BadInputException;
import caresweep.report.Report;
import caresweep.results.ResultFolder;
import caresweep.runtime.FullDisk;
import caresweep.sweep.Cluster;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Rebuilds report.html and summary.csv, also for an unfinished sweep, or for several together.")
final class ReportCommand extends BaseCommand {
    @Parameters(paramLabel = "RESULTS", arity = "1..*", description = "The result folders of one or more sweeps.")
    private List<String> results = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the report goes. Default: the result folder, if there is just one.")
    private @Nullable String target;

    @Override
    public Integer call() {
        try (Cluster cluster = new Cluster("caresweep report " + results.get(0), Optional.empty(), err()::println)) {
            Map<String, ResultFolder> sources = new LinkedHashMap<>();
            results.stream().map(cluster::location).forEach(root -> sources.put(root.uri(), new ResultFolder(root)));
            if (target == null && sources.size() > 1) {
                throw new BadInputException("a report on several folders needs one of its own; add --out DIR");
            }
            ResultFolder folder = new ResultFolder(cluster.location(target == null ? results.get(0) : target));
            boolean isApart = !sources.keySet().equals(Set.of(folder.root().uri()));
            if (isApart) {
                Report.requireRoom(folder);
            }
            Report.Summary summary =
                    writing(folder, () -> report(List.copyOf(sources.values()), folder, cluster, err()));
            print(summary, List.copyOf(sources.values()), folder, out());
            return Main.DONE;
        }
    }

    static Report.Summary report(
            List<ResultFolder> sources, ResultFolder target, Cluster cluster, PrintWriter messages) {
        Report report = Report.read(sources, cluster);
        cluster.release();
        return report.write(target, messages::println);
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

    static void print(Report.Summary summary, List<ResultFolder> sources, ResultFolder folder, PrintWriter out) {
        out.println(summary.table());
        out.println();
        sources.forEach(source -> out.println("Results: " + source.root().brief()));
        out.println("Report:  " + folder.report().brief());
    }
}
