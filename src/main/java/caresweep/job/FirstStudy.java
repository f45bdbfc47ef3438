package caresweep.job;

import caresweep.format.agency.AgencyExport;
import caresweep.model.Millionths;
import caresweep.scenario.Axis;
import caresweep.scenario.CareKinds;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The job that an import writes beside its days: whether to split, which kinds of care, and with which team. */
public final class FirstStudy {
    public static final String NAME = "job.yaml";
    private static final List<Long> LEAST_MINUTES = List.of(60L, 45L, 30L);
    private static final List<Double> TEAM_SHARES = List.of(0.9, 0.8, 0.7, 0.6);
    private static final int MAX_KINDS_ALONE = 6;

    private FirstStudy() {}

    public static String text(AgencyExport export) {
        List<AgencyExport.Call> alone =
                export.calls().stream().filter(call -> call.persons() == 1).toList();
        long from = LEAST_MINUTES.stream()
                .filter(minutes -> alone.stream().anyMatch(call -> call.minutes() >= minutes * Millionths.ONE))
                .findFirst()
                .orElse(LEAST_MINUTES.get(0));
        List<String> kinds = kinds(alone.stream()
                .filter(call -> call.minutes() >= from * Millionths.ONE)
                .toList());
        String teams = Stream.concat(
                        Stream.of(Axis.AS_IS),
                        TEAM_SHARES.stream()
                                .map(share -> Math.round(share * export.largestTeam()))
                                .filter(size -> size > 0 && size < export.largestTeam())
                                .distinct()
                                .map(String::valueOf))
                .collect(Collectors.joining(", "));
        String job = """
                # What would splitting long visits save on these days, and with which team?
                # The rules for splitting are assumptions. Correct them before you trust the answer.
                instances: ['????-??-??']
                scenarios:
                  - &rules
                    splitting: [none, optional]
                    # The size of the team. Each shift keeps its share.
                    staff_count: [%s]
                    split_from: %s     # a visit of so many minutes or more may be split in two halves,
                    split_relax: first # of which any caregiver may do the first;
                    split_extra: 5     # a split adds so many minutes,
                    split_gap: 15      # and the client waits at most so long in between
                """.formatted(teams, from);
        return job + careBlocks(kinds) + """
                solvers:
                  search: {time_limit: 15ms/visit}
                seeds: 1..3
                """;
    }

    /** Those with the most hours first. Only a visit above the lowest level has a half to hand to cheaper staff. */
    private static List<String> kinds(List<AgencyExport.Call> longOnes) {
        boolean anyAbove = longOnes.stream().anyMatch(AgencyExport.Call::isAboveLowestLevel);
        Map<String, Long> minutes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        longOnes.stream()
                .filter(call -> call.isAboveLowestLevel() || !anyAbove)
                .forEach(call -> CareKinds.spelling(Objects.requireNonNullElse(call.care(), ""))
                        .ifPresent(kind -> minutes.merge(kind, call.minutes(), Long::sum)));
        return minutes.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String careBlocks(List<String> kinds) {
        if (kinds.isEmpty()) {
            return "";
        }
        String together = """
                    # Remove the kinds of care that must stay whole, or whose first half needs the full qualification.
                    split_care: %s
                """.formatted(quoted(String.join(" + ", kinds)));
        return kinds.size() == 1
                ? together
                : together + """
                  # What each kind of care saves if it alone is split, with the team as it is.
                  - <<: *rules
                    splitting: optional
                    staff_count: as-is
                    split_care:
                """
                        + kinds.stream()
                                .limit(MAX_KINDS_ALONE)
                                .map(kind -> "      - " + quoted(kind) + "\n")
                                .collect(Collectors.joining());
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
