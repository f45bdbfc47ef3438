package caresweep.cli;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.replay.Replay;
import caresweep.replay.ReplaySettings;
import caresweep.replay.Replayed;
import caresweep.run.ScenarioDay;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of {@code solve} and {@code check} that works a plan on random days, and what they print of it. */
final class ReplayFlag {
    /** A visit that is late on this share of the days is likely to be. The page has the same limit. */
    private static final double LIKELY = 0.1;

    private static final int MAX_LISTED = 10;

    @Option(
            names = "--replay",
            paramLabel = "SETTINGS",
            description = "Works the plan on random days, as in travel=0.25,care=0.1,days=1000,grace=5.")
    private @Nullable String settings;

    boolean isGiven() {
        return settings != null;
    }

    /** Refuses before any solving what it would refuse after. */
    Optional<Replay> on(ScenarioDay day) {
        try {
            return Optional.ofNullable(settings).map(ReplaySettings::parse).map(day::replay);
        } catch (BadInputException e) {
            throw new BadInputException("--replay: " + e.getMessage());
        }
    }

    static void print(Replayed replayed, Instance day, PrintWriter out) {
        out.println();
        out.println("Replay with %s (the mean, and its standard error)".formatted(replayed.settings()));
        printFigure("replay_on_time", replayed.onTime(), out);
        printFigure("replay_lateness", replayed.lateness(), out);
        printFigure("replay_overtime", replayed.overtime(), out);
        printFigure("replay_cost", replayed.cost(), out);
        List<Map.Entry<Integer, Replayed.Risk>> likely = replayed.risks().entrySet().stream()
                .filter(visit -> visit.getValue().lateShare() >= LIKELY)
                .sorted(Comparator.comparingDouble(visit -> -visit.getValue().lateShare()))
                .toList();
        if (!likely.isEmpty()) {
            out.println("Likely to be late");
        }
        likely.stream().limit(MAX_LISTED).forEach(visit -> out.println(line(visit.getKey(), visit.getValue(), day)));
        if (likely.size() > MAX_LISTED) {
            out.println("  and %s more".formatted(likely.size() - MAX_LISTED));
        }
    }

    private static void printFigure(String name, Replayed.Estimate figure, PrintWriter out) {
        if (!Double.isNaN(figure.mean())) {
            String error = Double.isNaN(figure.error()) ? "" : " (" + digits(figure.error(), 2) + ")";
            out.println("  %-15s  %s%s"
                    .formatted(
                            name,
                            Millionths.tidy(BigDecimal.valueOf(figure.mean())
                                            .setScale(Millionths.DECIMALS, RoundingMode.HALF_UP))
                                    .toPlainString(),
                            error));
        }
    }

    private static String digits(double figure, int count) {
        return Millionths.tidy(BigDecimal.valueOf(figure).round(new MathContext(count)))
                .toPlainString();
    }

    private static String line(int id, Replayed.Risk risk, Instance day) {
        String cause = risk.delayFrom() == null ? "its own journey" : day.nameOf(risk.delayFrom());
        return Legend.printable("  %s: on %s%% of the days, most often held up by %s"
                .formatted(day.nameOf(id), Math.round(100 * risk.lateShare()), cause));
    }
}
