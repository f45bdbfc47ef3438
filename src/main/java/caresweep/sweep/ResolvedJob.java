package caresweep.sweep;

import caresweep.job.Job;
import caresweep.results.table.ResultTable;
import caresweep.scenario.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** The job with its globs expanded and its defaults filled in. It is a job file itself. */
public final class ResolvedJob {
    private static final String SOLVERS = "solvers:\n";

    private ResolvedJob() {}

    /** With these instances, and each other path replaced by what {@code resolve} makes of it. */
    public static String text(Job job, List<String> instances, UnaryOperator<String> resolve) {
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        Yaml yaml = new Yaml(options);
        List<Map<String, List<String>>> blocks =
                job.blocks().stream().map(ResolvedJob::byKey).toList();
        StringBuilder text = new StringBuilder()
                .append(yaml.dump(Map.of("instances", new ArrayList<>(instances))))
                .append(yaml.dump(Map.of("scenarios", blocks.size() == 1 ? blocks.get(0) : blocks)))
                .append(SOLVERS);
        // One by one, since the library holds some kilobytes for each solver of a document.
        job.solvers()
                .forEach((name, solver) -> text.append(yaml.dump(Map.of("solvers", Map.of(name, solver.keys(resolve))))
                        .substring(SOLVERS.length())));
        text.append(yaml.dump(Map.of("seeds", ranges(job.seeds()))));
        job.bestKnown().ifPresent(file -> text.append(yaml.dump(Map.of("best_known", resolve.apply(file)))));
        job.replay().ifPresent(replay -> text.append(yaml.dump(Map.of("replay", replay.values()))));
        return text + (job.plans() ? "" : "plans: false\n");
    }

    /** With lists of its own, since YAML would write one that comes twice as a reference. */
    private static Map<String, List<String>> byKey(Map<Axis, List<String>> block) {
        Map<String, List<String>> axes = new LinkedHashMap<>();
        block.forEach((axis, values) -> axes.put(axis.key(), new ArrayList<>(values)));
        return axes;
    }

    private static List<Object> ranges(List<Long> seeds) {
        List<Object> items = new ArrayList<>();
        for (int from = 0; from < seeds.size(); ) {
            int to = from;
            while (to + 1 < seeds.size() && seeds.get(from) >= 0 && seeds.get(to + 1) == seeds.get(to) + 1) {
                to++;
            }
            to = to - from < 10 ? from : to;
            items.add(to == from ? seeds.get(from) : seeds.get(from) + ".." + seeds.get(to));
            from = to + 1;
        }
        return items;
    }

    /** Changes with anything that decides which rows and columns the tables hold, or how the rows are labelled. */
    static String fingerprint(String text, Grid grid) {
        List<List<String>> columns =
                Arrays.stream(ResultTable.values()).map(ResultTable::names).toList();
        return Hashes.hex(Hashes.of(text
                + columns
                + grid.solvers().stream().map(Grid.NamedSolver::key).toList()
                + grid.days().stream()
                        .map(day -> day.name()
                                + day.key()
                                + day.bestKnown()
                                + day.idSuffixes().hashCode()
                                + Hashes.of(day.legend().toString()))
                        .toList()));
    }
}
