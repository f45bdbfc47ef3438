package caresweep.report;

import caresweep.check.Rule;
import caresweep.model.Words;
import caresweep.results.table.Percent;
import caresweep.scenario.Axis;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Money, hours and people over the same days, side by side: as they were worked, and as planned without and with splitting. */
final class Ledger {

    private interface Side {
        double on(String day, Figure figure);
    }

    private record Line(String title, Function<Side, String> cell) {}

    private final DayFacts facts;
    private final Teams.Team team;
    private final List<String> days;
    private final List<String> workedDays;

    Ledger(Teams.Team team, DayFacts facts) {
        this.team = team;
        this.facts = facts;
        days = team.plans().served().stream()
                .filter(day -> team.whole().map(whole -> whole.serves(day)).orElse(true))
                .toList();
        boolean sameDay = isTheDayAsItWas(team.plans().levels);
        workedDays =
                days.stream().filter(day -> sameDay && facts.wasWorked(day)).toList();
    }

    private static boolean isTheDayAsItWas(Levels levels) {
        return Stream.of(Axis.WAGES, Axis.VISIT_MIX).map(levels::get).allMatch(Axis.AS_IS::equals)
                && Stream.of(Axis.TRAVEL_FACTOR, Axis.DEMAND).allMatch(axis -> levels.position(axis) == 1)
                && levels.position(Axis.BUFFER) == 0;
    }

    private static double sum(Side side, Figure figure, List<String> over) {
        return over.stream().mapToDouble(day -> side.on(day, figure)).sum();
    }

    private double mean(Side side, Figure figure) {
        Mean mean = new Mean();
        days.forEach(day -> mean.add(side.on(day, figure)));
        // A mean over some of the days could not be held against one over others.
        return mean.count() == days.size() ? mean.value() : Double.NaN;
    }

    private String figure(Side side, Figure figure, int decimals) {
        return NumberText.fixed(mean(side, figure), decimals);
    }

    private boolean wereAllWorked() {
        return !days.isEmpty() && workedDays.size() == days.size();
    }

    Stream<String> aboutClients(ScenarioDays whole) {
        Side split = team.plans()::on;
        String handovers = figure(split, Figure.HANDOVERS, 1);
        String seen = figure(split, Figure.CAREGIVERS_PER_CLIENT, 2);
        String before = figure(whole::on, Figure.CAREGIVERS_PER_CLIENT, 2);
        String worked = wereAllWorked() ? figure(facts::asWorked, Figure.CAREGIVERS_PER_CLIENT, 2) : "";
        if (seen.isEmpty() || before.isEmpty()) {
            return Stream.empty();
        }
        return Stream.of(
                "On a day with care, a client sees on average %s different caregivers with splitting, and %s without%s."
                        .formatted(seen, before, worked.isEmpty() ? "" : "; as worked, it was " + worked),
                "A day has %s split visits, and in %s of them a second caregiver takes over."
                        .formatted(figure(split, Figure.SPLITS, 1), handovers),
                "Each day is planned on its own, so no plan tries to send a client the same caregivers on other days.");
    }

    Stream<String> aboutCaregivers(ScenarioDays whole) {
        boolean known = Stream.<Side>of(team.plans()::on, whole::on)
                .noneMatch(side -> Double.isNaN(mean(side, Figure.WORKDAY_SD)));
        return known
                ? Stream.of(
                        "With splitting, " + workdays(team.plans()::on), "Without splitting, " + workdays(whole::on))
                : Stream.empty();
    }

    private String workdays(Side side) {
        return "%s caregivers work on an average day, from %s to %s each."
                .formatted(
                        figure(side, Figure.CAREGIVERS_USED, 1),
                        facts.hours(mean(side, Figure.SHORTEST_WORKDAY)),
                        facts.hours(mean(side, Figure.LONGEST_WORKDAY)));
    }

    Stream<String> aboutTheScheduleAsWorked() {
        ScenarioDays plans = team.whole().orElse(team.plans());
        double worked = sum(facts::asWorked, Figure.VALUE, workedDays);
        double planned = sum(plans::on, Figure.VALUE, workedDays);
        if (workedDays.isEmpty() || worked == 0) {
            return Stream.empty();
        }
        Map<String, Integer> broken = facts.brokenRules(workedDays);
        return Stream.of(
                "Priced by the same rules, %s as worked cost %s, and the plans%s cost %s%% %s."
                        .formatted(
                                Words.count(workedDays.size(), "day"),
                                NumberText.money(worked),
                                plans.levels.splits() ? "" : " without splitting",
                                Wording.size(Percent.change(planned, worked)),
                                planned <= worked ? "less" : "more"),
                "That is no saving from splitting, and not all of it can be had: a plan knows every duration and journey in advance, and may send any qualified caregiver.",
                broken.isEmpty()
                        ? "The schedule as worked breaks no rule."
                        : "The schedule as worked breaks these rules: " + inWords(broken) + "."
                                + (broken.containsKey(Rule.COVER.toString())
                                        ? " Cover counts visits that were not worked as they were asked for, so it may be the cost of other care."
                                        : ""));
    }

    private static String inWords(Map<String, Integer> broken) {
        return Words.and(broken.entrySet().stream()
                .map(rule -> rule.getKey() + " " + Words.count(rule.getValue(), "time"))
                .toList());
    }

    Optional<PageTable> table() {
        Map<String, Side> sides = new LinkedHashMap<>();
        if (wereAllWorked()) {
            sides.put("As worked", facts::asWorked);
        }
        team.whole().ifPresent(whole -> sides.put("Planned, no splitting", whole::on));
        sides.put(team.whole().isPresent() ? "Planned, with splitting" : "Planned", team.plans()::on);
        PageTable.Builder<Line> table = new PageTable.Builder<>(lines().filter(
                        line -> sides.values().stream().map(line.cell).anyMatch(text -> !text.matches("[0. h]*")))
                .toList());
        table.add("", Line::title);
        sides.forEach((title, side) -> table.add(title, line -> line.cell.apply(side)));
        return Optional.of(table.build(
                        "In money and in people",
                        "Over %s, with %s. A workday runs from leaving to being back."
                                .formatted(Words.count(days.size(), "day"), Teams.name(team.plans()))))
                .filter(any -> !days.isEmpty());
    }

    private Stream<Line> lines() {
        return Stream.of(
                new Line("Cost", side -> NumberText.money(sum(side, Figure.VALUE, days))),
                new Line(
                        "Cost a year",
                        side -> NumberText.about(YearScale.perYear(days, day -> side.on(day, Figure.VALUE)), 4)),
                total("Paid time", Figure.PAID_TIME),
                total("Of that, care", Figure.CARE_TIME),
                total("Of that, guaranteed but unused", Figure.UNUSED_PAID_TIME),
                new Line("Split visits a day", side -> figure(side, Figure.SPLITS, 1)),
                new Line(
                        "Caregivers that a client sees in a day",
                        side -> figure(side, Figure.CAREGIVERS_PER_CLIENT, 2)),
                new Line("Caregivers at work a day", side -> figure(side, Figure.CAREGIVERS_USED, 1)),
                daily("A day's shortest workday", Figure.SHORTEST_WORKDAY),
                daily("A day's longest workday", Figure.LONGEST_WORKDAY),
                daily("Standard deviation of a day's workdays", Figure.WORKDAY_SD));
    }

    private Line total(String title, Figure figure) {
        return new Line(title, side -> facts.hours(sum(side, figure, days)));
    }

    private Line daily(String title, Figure figure) {
        return new Line(title, side -> facts.hours(mean(side, figure)));
    }
}
