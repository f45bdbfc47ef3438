package caresweep.report;

import caresweep.format.text.InputFile;
import caresweep.job.Job;
import caresweep.model.BadInputException;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.scenario.Axis;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values of each axis as the jobs of some result folders list them. */
final class ListedAxes {
    private ListedAxes() {}

    /** In the order of the folders, and of each one's job. */
    static Map<Axis, List<String>> of(List<ResultFolder> folders) {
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
}
