package caresweep.sweep;

import caresweep.job.Job;
import caresweep.results.ResultTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** The job with its globs expanded and its defaults filled in. It is a job file itself. */
final class ResolvedJob {
    private ResolvedJob() {}

    static String text(Job job, Collection<FoundDay> instances, UnaryOperator<String> resolve) {
        Map<String, Object> resolved = new LinkedHashMap<>();
        resolved.put("instances", instances.stream().map(FoundDay::toString).toList());
        Map<String, List<String>> axes = new LinkedHashMap<>();
        job.axes().forEach((axis, values) -> axes.put(axis.key(), values));
        resolved.put("scenarios", axes);
        Map<String, Map<String, Object>> solvers = new LinkedHashMap<>();
        job.solvers().forEach((name, solver) -> solvers.put(name, solver.keys(resolve)));
        resolved.put("solvers", solvers);
        resolved.put("seeds", ranges(job.seeds()));
        job.bestKnown().ifPresent(file -> resolved.put("best_known", resolve.apply(file)));
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        return new Yaml(options).dump(resolved);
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
                                + Hashes.of(day.legend().toString()))
                        .toList()));
    }
}
