package caresweep.report;

import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Splitting;
import caresweep.replay.ReplaySettings;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report's section on the replay: a {@link TradeOff} for each setting of the strongest solver, under the objective cost. */
final class Punctuality {
    static final String QUESTION = "What does splitting save at equal punctuality?";

    private static final int MAX_SETTINGS = 30;
    private static final int STEPS_IN_TABLE = 4;

    private final ReplaySettings replay;
    private final List<Axis> varied;
    private final List<TradeOffWords> settings;
    private final boolean isCut;

    private Punctuality(Problems problems, Effects effects, String solver, ReplaySettings replay) {
        this.replay = replay;
        varied = problems.varied().stream()
                .filter(axis -> axis != Axis.BUFFER && axis != Axis.OBJECTIVE)
                .toList();
        List<Levels> all = settingsOf(problems);
        isCut = all.size() > MAX_SETTINGS;
        settings = all.stream()
                .limit(MAX_SETTINGS)
                .map(setting -> new TradeOffWords(
                        new TradeOff(problems, solver, setting),
                        effects.find(solver, Axis.SPLITTING, setting)
                                .filter(effect -> effect.contrast.isAgainstUnsplit())))
                .toList();
    }

    static Optional<Punctuality> of(Problems problems, Effects effects, String solver, Replays replays) {
        return replays.common()
                .map(replay -> new Punctuality(problems, effects, solver, replay))
                .filter(section -> !section.settings.isEmpty());
    }

    /** Each with its least buffer. First come those that leave the team as it is and the solver the most choice. */
    private static List<Levels> settingsOf(Problems problems) {
        List<Levels> inMoney = problems.scenarios().stream()
                .filter(levels -> levels.get(Axis.OBJECTIVE).equals(Objective.COST.toString()))
                .toList();
        boolean splits = inMoney.stream().anyMatch(Levels::splits);
        return inMoney.stream()
                .filter(levels -> levels.splits() == splits)
                .collect(Collectors.toMap(
                        levels -> levels.with(Axis.BUFFER, ""),
                        Function.identity(),
                        BinaryOperator.minBy(Comparator.comparingDouble(levels -> levels.position(Axis.BUFFER))),
                        LinkedHashMap::new))
                .values()
                .stream()
                .sorted(Comparator.comparing(
                                (Levels levels) -> levels.get(Axis.SPLITTING).equals(Splitting.ALL.toString()))
                        .thenComparing(levels -> !levels.get(Axis.STAFF_COUNT).equals(Axis.AS_IS))
                        .thenComparingInt(levels -> -Decision.kindsIn(levels)))
                .toList();
    }

    private String label(TradeOffWords words) {
        return Wording.scenario(
                words.tradeOff().setting,
                varied.stream()
                        .filter(axis -> axis != Axis.SPLITTING
                                || words.tradeOff().setting.get(axis).equals(Splitting.ALL.toString()))
                        .toList());
    }

    private String assumption() {
        return "Each plan was worked on %s random days, on which journeys vary by %s%% and visits by %s%% (one standard deviation). That noise is an assumption, and not a measurement. A visit is on time if it starts %s the end of its window."
                .formatted(
                        NumberText.grouped(replay.days(), 0),
                        Millionths.tidy(replay.travel().movePointRight(2)).toPlainString(),
                        Millionths.tidy(replay.care().movePointRight(2)).toPlainString(),
                        replay.grace().signum() == 0
                                ? "by"
                                : "at most " + replay.grace().toPlainString() + " after");
    }

    /** The first setting's answer. */
    String inBrief() {
        String label = label(settings.get(0));
        return settings.get(0).headline() + (label.isEmpty() ? "" : " This is with " + label + ".");
    }

    void addTo(ObjectNode data) {
        ObjectNode section = data.putObject("punctuality")
                .put("question", QUESTION)
                .put("assumption", assumption())
                .put("cut", isCut);
        settings.forEach(words -> addTo(section.withArrayProperty("settings").addObject(), words));
    }

    private void addTo(ObjectNode node, TradeOffWords words) {
        TradeOff tradeOff = words.tradeOff();
        node.put("label", label(words))
                .put("headline", words.headline())
                .put("details", words.details().collect(Collectors.joining(" ")));
        ArrayNode points = node.putArray("points");
        tradeOff.rungs.forEach(rung -> points.addObject()
                .put("splits", rung.levels().splits())
                .put("buffer", rung.buffer())
                .put("on_time", tradeOff.spot(rung).onTime())
                .put("cost", tradeOff.spot(rung).cost()));
        ArrayNode tables = node.putArray("tables");
        tradeOff.overlap().ifPresent(overlap -> {
            node.putArray("overlap").add(overlap.from()).add(overlap.to());
            savings(overlap).addTo(tables);
        });
        if (!tradeOff.rungs.isEmpty()) {
            points(tradeOff).addTo(tables);
        }
    }

    private static PageTable savings(Overlap overlap) {
        return new PageTable.Builder<>(
                        overlap.levels(STEPS_IN_TABLE).distinct().boxed().toList())
                .add("On time, %", level -> NumberText.fixed(level, 1))
                .add(
                        "Cost without splitting",
                        level -> NumberText.fixed(overlap.whole().costAt(level), 1))
                .add(
                        "Cost with splitting",
                        level -> NumberText.fixed(overlap.split().costAt(level), 1))
                .add("Saving, %", level -> NumberText.fixed(overlap.savingAt(level), 1))
                .build("At equal punctuality", "Between two buffers, the cost is read from the straight line.");
    }

    private static PageTable points(TradeOff tradeOff) {
        return new PageTable.Builder<>(tradeOff.rungs)
                .add("splitting", rung -> rung.levels().get(Axis.SPLITTING))
                .add("buffer", TradeOff.Rung::buffer)
                .add("on time, %", rung -> NumberText.fixed(tradeOff.spot(rung).onTime(), 1))
                .add("cost", rung -> NumberText.fixed(tradeOff.spot(rung).cost(), 1))
                .add("lateness per visit", rung -> NumberText.fixed(tradeOff.mean(rung, Figure.REPLAY_LATENESS), 2))
                .add("overtime", rung -> NumberText.fixed(tradeOff.mean(rung, Figure.REPLAY_OVERTIME), 1))
                .add("handovers", rung -> NumberText.fixed(tradeOff.mean(rung, Figure.HANDOVERS), 1))
                .build("The points", "Means per day on the random days. The cost of the first row is 100.");
    }

    /** For the terminal. */
    String text() {
        TradeOffWords first = settings.get(0);
        String answer = Stream.of(Stream.of(inBrief()), first.details(), Stream.of(assumption()))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
        return Decision.inTerminal(QUESTION, answer)
                + (first.tradeOff().rungs.isEmpty()
                        ? ""
                        : "\n\n" + points(first.tradeOff()).text());
    }
}
