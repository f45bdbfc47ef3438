package caresweep.report;

import caresweep.format.text.InputFile;
import caresweep.job.Job;
import caresweep.model.BadInputException;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.scenario.Axis;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** The values of each axis, and the solvers, as the jobs of some result folders list them. */
final class JobLists {
    private JobLists() {}

    /** In the order of the folders, and of each one's job. */
    static Map<Axis, List<String>> axes(List<ResultFolder> folders) {
        Map<Axis, List<String>> axes = new EnumMap<>(Axis.class);
        folders.forEach(folder -> read(folder.resolvedJob())
                .forEach((axis, levels) -> axes.merge(
                        axis,
                        levels,
                        (first, more) -> Stream.concat(first.stream(), more.stream())
                                .distinct()
                                .toList())));
        return axes;
    }

    /** None if the file is gone or spoilt. */
    private static Map<Axis, List<String>> read(Location job) {
        // Without the instances, whose list may be longer than a job file can be.
        byte[] axes = job.read()
                .orElse("")
                .lines()
                .dropWhile(line -> !line.startsWith("scenarios:"))
                .takeWhile(line -> !line.startsWith("solvers:"))
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
        try {
            return Job.read(new InputFile(job.toString(), axes.length, () -> new ByteArrayInputStream(axes)))
                    .axes();
        } catch (BadInputException e) {
            return Map.of();
        }
    }

    /** In the same order. */
    static List<String> solvers(List<ResultFolder> folders) {
        return folders.stream()
                .flatMap(folder -> solversIn(folder.resolvedJob().read().orElse("")).stream())
                .toList();
    }

    /** Key by key, since a job may have more solvers than fit in memory as YAML nodes. */
    private static List<String> solversIn(String job) {
        LoaderOptions unlimited = new LoaderOptions();
        unlimited.setCodePointLimit(Integer.MAX_VALUE);
        List<String> names = new ArrayList<>();
        int depth = 0;
        try {
            for (Event event : new org.yaml.snakeyaml.Yaml(unlimited)
                    .parse(new StringReader(StringUtils.substringAfter(job, "\nsolvers:")))) {
                depth += event instanceof CollectionStartEvent ? 1 : 0;
                if (event instanceof CollectionEndEvent && --depth == 0) {
                    break;
                } else if (depth == 1 && event instanceof ScalarEvent name) {
                    names.add(name.getValue());
                }
            }
        } catch (YAMLException e) {
            // The rest go by their names.
        }
        return names;
    }
}
