package caresweep.report;

import caresweep.model.Legend;
import caresweep.model.Objective;
import caresweep.model.Splitting;
import caresweep.scenario.Axis;
import caresweep.scenario.CareKinds;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/**
 * What a manager asks, answered in money and in people: whether to split, what, and with which team. There is one for
 * each <em>setting</em>, which is the scenarios that differ in nothing but those three choices.
 */
final class Decision {
    private static final int MAX_SETTINGS = 30;
    private static final int MAX_KINDS = 50;
    private static final int LINE_WIDTH = 110;
    private static final List<Axis> CHOICES =
            List.of(Axis.SPLITTING, Axis.STAFF_COUNT, Axis.STAFF_MIX, Axis.SPLIT_CARE);

    /** All that the decisions of a report are made from. {@code solver} is the strongest. */
    record Evidence(Problems problems, Effects effects, String solver, DayFacts facts, SplitVisits splitVisits) {}

    private final Evidence evidence;
    private final Levels setting;
    /** By question. */
    private final Map<String, String> answers = new LinkedHashMap<>();

    private final List<PageTable> tables = new ArrayList<>();

    private Decision(Evidence evidence, List<Levels> scenarios) {
        this.evidence = evidence;
        setting = scenarios.get(0);
        String widest = Collections.max(scenarios, Comparator.comparingInt(Decision::kindsIn))
                .get(Axis.SPLIT_CARE);
        Teams teams = new Teams(
                evidence.problems,
                evidence.solver,
                scenarios.stream()
                        .filter(levels -> levels.get(Axis.SPLIT_CARE).equals(widest))
                        .toList());
        Teams.Team team = teams.reference();
        Ledger ledger = new Ledger(team, evidence.facts);
        Optional<Saving> saving =
                team.whole().flatMap(whole -> Saving.of(evidence.effects, evidence.solver, team.plans(), whole));
        Optional<Saving> measured = saving.filter(Saving::hasFigures);
        Optional<CareChoice> care = measured.map(together -> careChoice(together, scenarios));

        saving.ifPresent(own -> answer("Should visits be split?", new SavingAnswers(own, evidence.facts).whether()));
        care.ifPresent(choice -> answer("Which visits?", choice.sentences()));
        saving.ifPresent(own -> answer("What does it save a year?", new SavingAnswers(own, evidence.facts).perYear()));
        answer("Which team?", teams.all.size() > 1 ? teams.sentences() : Stream.empty());
        measured.ifPresent(own -> answer("What does it do to clients?", ledger.aboutClients(own.whole())));
        measured.ifPresent(own -> answer("And to caregivers?", ledger.aboutCaregivers(own.whole())));
        answer("How does the schedule as worked compare?", ledger.aboutTheScheduleAsWorked());

        ledger.table().ifPresent(tables::add);
        care.flatMap(CareChoice::table).ifPresent(tables::add);
        if (teams.all.size() > 1) {
            tables.add(teams.table());
        }
    }

    static int kindsIn(Levels levels) {
        CareKinds kinds = CareKinds.of(levels.get(Axis.SPLIT_CARE));
        return kinds.isAll() ? Integer.MAX_VALUE : kinds.names().size();
    }

    private CareChoice careChoice(Saving together, List<Levels> scenarios) {
        Levels all = together.split().levels;
        List<Saving> alone = scenarios.stream()
                .filter(levels -> !levels.equals(all)
                        && levels.with(Axis.SPLIT_CARE, all.get(Axis.SPLIT_CARE))
                                .equals(all))
                .limit(MAX_KINDS)
                .flatMap(levels -> Saving.of(
                        evidence.effects,
                        evidence.solver,
                        new ScenarioDays(evidence.problems, evidence.solver, levels),
                        together.whole())
                        .stream())
                .filter(saving -> !saving.days().isEmpty())
                .toList();
        // A job may list only single kinds, of which one then stands for all.
        Stream<Saving> own = Stream.of(together).filter(saving -> kindsIn(all) == 1 && !alone.isEmpty());
        return new CareChoice(
                together,
                evidence.splitVisits.byCare(all),
                Stream.concat(own, alone.stream())
                        .sorted(Comparator.comparingDouble(saving -> -saving.total()))
                        .toList());
    }

    private void answer(String question, Stream<String> sentences) {
        String text = sentences.collect(Collectors.joining(" "));
        if (!text.isEmpty()) {
            answers.put(question, text);
        }
    }

    /** For the objective cost, which alone is money; none where there is nothing to decide or compare. */
    static List<Decision> allOf(Evidence evidence) {
        List<Levels> inMoney = evidence.problems.scenarios().stream()
                .filter(levels -> levels.get(Axis.OBJECTIVE).equals(Objective.COST.toString()))
                .toList();
        String splitting = Stream.of(Splitting.OPTIONAL, Splitting.ALL, Splitting.NONE)
                .map(String::valueOf)
                .filter(rule -> inMoney.stream()
                        .anyMatch(levels -> levels.get(Axis.SPLITTING).equals(rule)))
                .findFirst()
                .orElse("");
        return inMoney.stream()
                .filter(levels -> levels.get(Axis.SPLITTING).equals(splitting))
                .collect(Collectors.groupingBy(Decision::settingOf, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .limit(MAX_SETTINGS)
                .map(scenarios -> new Decision(evidence, scenarios))
                .filter(decision -> !decision.answers.isEmpty())
                .toList();
    }

    private static Levels settingOf(Levels scenario) {
        return new Levels(Levels.AXES.stream()
                .map(axis -> CHOICES.contains(axis) ? "" : scenario.get(axis))
                .toList());
    }

    /** Whether the days are an agency's own, whose report starts with the decision. */
    static boolean leads(Problems problems) {
        return YearScale.of(problems.days()).isPresent();
    }

    /** What tells it from the others; empty if there are none. */
    private String label() {
        return Wording.scenario(
                setting,
                evidence.problems.varied().stream()
                        .filter(axis -> axis != Axis.OBJECTIVE && !CHOICES.contains(axis))
                        .toList());
    }

    void addTo(ArrayNode decisions) {
        ObjectNode node = decisions.addObject().put("label", label()).put("solver", evidence.solver);
        ArrayNode list = node.putArray("answers");
        answers.forEach(
                (question, text) -> list.addObject().put("question", question).put("text", text));
        ArrayNode shown = node.putArray("tables");
        tables.forEach(table -> table.addTo(shown));
    }

    /** For the terminal. */
    String text() {
        return (label().isEmpty() ? "" : "With " + Legend.printable(label()) + ":\n\n")
                + answers.entrySet().stream()
                        .map(answer -> inTerminal(answer.getKey(), answer.getValue()))
                        .collect(Collectors.joining("\n"));
    }

    static String inTerminal(String question, String answer) {
        return question + "\n  " + WordUtils.wrap(Legend.printable(answer), LINE_WIDTH, "\n  ", false);
    }
}
