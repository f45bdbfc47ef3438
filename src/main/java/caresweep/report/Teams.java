package caresweep.report;

import caresweep.scenario.Axis;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The teams that a job tries on all of its days, and the cheapest that serves every one. */
final class Teams {
    private static final int MAX_ROWS = 100;
    /** So many standard errors are about 95% of the differences that seeds alone would make. */
    private static final double ERRORS = 2;

    /**
     * One team.
     *
     * @param plans with splitting, if the job allows it
     * @param whole its plans without splitting, if the job has those too
     */
    record Team(ScenarioDays plans, Optional<ScenarioDays> whole) {
        boolean isAsInTheFiles() {
            return Stream.of(Axis.STAFF_COUNT, Axis.STAFF_MIX)
                    .allMatch(axis -> plans.levels.get(axis).equals(Axis.AS_IS));
        }
    }

    final List<Team> all;
    private final int days;

    Teams(Problems problems, String solver, List<Levels> scenarios) {
        all = scenarios.stream()
                .map(levels -> new Team(
                        new ScenarioDays(problems, solver, levels),
                        Optional.of(problems.unsplit(levels))
                                .filter(whole -> levels.splits() && problems.has(whole))
                                .map(whole -> new ScenarioDays(problems, solver, whole))))
                .toList();
        days = all.stream()
                .flatMap(team -> Stream.concat(Stream.of(team.plans), team.whole.stream()))
                .mapToInt(plans -> plans.days)
                .max()
                .orElse(0);
    }

    /** The one whose saving is described: the team as it is, or else the cheapest of those that serve the most days. */
    Team reference() {
        return all.stream()
                .filter(Team::isAsInTheFiles)
                .findFirst()
                .orElseGet(() -> Collections.min(
                        all,
                        Comparator.comparingInt(
                                        (Team team) -> -team.plans.served().size())
                                .thenComparingDouble(team -> team.plans.cost())));
    }

    /** As in "a team of 19" and "the team as it is (27)". */
    static String name(ScenarioDays team) {
        String count = team.levels.get(Axis.STAFF_COUNT);
        String mix = team.levels.get(Axis.STAFF_MIX);
        String inTheMix = mix.equals(Axis.AS_IS) ? "" : " in the mix " + mix;
        if (!count.equals(Axis.AS_IS)) {
            return "a team of " + count + inTheMix;
        }
        DoubleSummaryStatistics size = team.over(Figure.TEAM_SIZE);
        String sizes = size.getCount() == 0 || Double.isNaN(size.getSum())
                ? ""
                : " (" + Wording.range(NumberText.full(size.getMin()), NumberText.full(size.getMax())) + ")";
        return (mix.equals(Axis.AS_IS) ? "the team as it is" : "the team") + sizes + inTheMix;
    }

    private boolean servesAll(ScenarioDays team) {
        return days > 0 && team.served().size() == days;
    }

    private static double size(ScenarioDays team) {
        double stated = team.levels.position(Axis.STAFF_COUNT);
        return Double.isNaN(stated) ? team.over(Figure.TEAM_SIZE).getAverage() : stated;
    }

    Stream<String> sentences() {
        List<ScenarioDays> whole =
                all.stream().flatMap(team -> team.whole.stream()).toList();
        List<ScenarioDays> plans = all.stream().map(Team::plans).toList();
        Stream<String> sides = whole.isEmpty()
                ? Stream.of(StringUtils.capitalize(choiceAmong(plans)))
                : Stream.of("With splitting, " + choiceAmong(plans), "Without splitting, " + choiceAmong(whole));
        boolean bySize = plans.stream()
                        .map(team -> team.levels.get(Axis.STAFF_COUNT))
                        .distinct()
                        .count()
                > 1;
        return Stream.concat(
                sides,
                Stream.of("A caregiver who stays at home costs nothing here, so a larger team only adds choices.")
                        .filter(sentence -> bySize));
    }

    private String choiceAmong(List<ScenarioDays> teams) {
        List<ScenarioDays> able = teams.stream().filter(this::servesAll).toList();
        if (able.isEmpty()) {
            ScenarioDays best = Collections.max(
                    teams, Comparator.comparingInt(team -> team.served().size()));
            return "none of the teams that were tried has a plan for every day; %s comes nearest, with %s of %s."
                    .formatted(name(best), best.served().size(), days);
        }
        ScenarioDays cheapest = Collections.min(
                able, Comparator.comparingDouble(ScenarioDays::cost).thenComparingDouble(Teams::size));
        ScenarioDays smallest =
                Collections.min(able, Comparator.comparingDouble(Teams::size).thenComparingDouble(ScenarioDays::cost));
        String choice = "the cheapest that serves %s is %s, at %s"
                .formatted(
                        days == 1 ? "the day" : "all " + days + " days",
                        name(cheapest),
                        NumberText.money(cheapest.cost()));
        List<String> level = able.stream()
                .filter(team -> !team.equals(cheapest) && isWithinNoise(team, cheapest))
                .map(Teams::name)
                .toList();
        return choice
                + (level.isEmpty()
                        ? "."
                        : "; the search's noise cannot tell it from %s.".formatted(Wording.some(level, level.size())))
                + smaller(smallest, cheapest, teams);
    }

    private static String smaller(ScenarioDays smallest, ScenarioDays cheapest, List<ScenarioDays> teams) {
        if (size(smallest) < size(cheapest)) {
            return " The smallest that does is %s, which costs %s more."
                    .formatted(name(smallest), NumberText.money(smallest.cost() - cheapest.cost()));
        }
        return teams.stream().anyMatch(team -> size(team) < size(cheapest))
                ? " No smaller team that was tried got a plan for every day."
                : "";
    }

    private static boolean isWithinNoise(ScenarioDays one, ScenarioDays other) {
        return Math.abs(one.cost() - other.cost()) <= ERRORS * Math.sqrt(one.variance() + other.variance());
    }

    PageTable table() {
        boolean twoSides = all.stream().anyMatch(team -> team.whole.isPresent());
        List<Team> shown = all.stream()
                .sorted(Comparator.comparingDouble(team -> -size(team.plans)))
                .limit(MAX_ROWS)
                .toList();
        PageTable.Builder<Team> table = new PageTable.Builder<>(shown);
        table.add("Team", team -> name(team.plans));
        if (twoSides) {
            addSide(table, ", no splitting", Team::whole);
        }
        addSide(table, twoSides ? ", with splitting" : "", team -> Optional.of(team.plans));
        return table.build(
                "Teams",
                "A cost is given only for a team that serves every day, since fewer days would look cheaper. A day without a plan that is not proven impossible might get one from a longer search."
                        + (shown.size() < all.size() ? " totals.csv has the other teams." : ""));
    }

    private void addSide(PageTable.Builder<Team> table, String side, Function<Team, Optional<ScenarioDays>> plans) {
        table.add(
                "Days served" + side,
                team -> plans.apply(team)
                        .map(own -> own.served().size() + " of " + days
                                + (own.impossible > 0 ? " (" + own.impossible + " impossible)" : ""))
                        .orElse(""));
        table.add(
                "Cost" + side,
                team -> plans.apply(team)
                        .filter(this::servesAll)
                        .map(own -> NumberText.money(own.cost()))
                        .orElse(""));
        table.add(
                "A year" + side,
                team -> plans.apply(team)
                        .filter(this::servesAll)
                        .map(own -> NumberText.about(own.costPerYear(), 4))
                        .orElse(""));
    }
}
