package caresweep.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Says why a {@link Finding} comes out as it does. */
final class Reasons {
    private final Finding finding;
    /** The effects that have a change to explain, the largest first. */
    private final List<Effect> explained;

    Reasons(Finding finding) {
        this.finding = finding;
        explained = finding.measured.stream()
                .filter(effect -> effect.stands() && effect.breakdown().isPresent())
                .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.change())))
                .toList();
    }

    Stream<String> sentences() {
        return Stream.of(causes(), care().stream(), prices().stream(), handovers().stream())
                .flatMap(Function.identity());
    }

    private static Breakdown parts(Effect effect) {
        return effect.breakdown().orElseThrow();
    }

    private static String mainCause(Effect effect) {
        return parts(effect).main().inWords(effect.change());
    }

    /** Of the largest change, and of the largest that has another main cause. */
    private Stream<String> causes() {
        Map<String, Effect> byCause = new LinkedHashMap<>();
        explained.forEach(effect -> byCause.putIfAbsent(mainCause(effect), effect));
        return byCause.values().stream().limit(2).map(this::causes);
    }

    private String causes(Effect effect) {
        Breakdown rounded = parts(effect).rounded();
        String where = finding.axes.isEmpty() ? "" : finding.where(effect) + ", ";
        if (rounded.parts().values().stream().filter(part -> part != 0).count() < 2) {
            return StringUtils.capitalize("%sall of it comes from %s."
                    .formatted(where, mainCause(effect))
                    .strip());
        }
        double direction = Math.signum(effect.change());
        String moves = Stream.of(moves(rounded, direction), moves(rounded, -direction))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", and "));
        return StringUtils.capitalize("%sthe main cause is %s: the cost %s."
                .formatted(where, mainCause(effect), moves)
                .strip());
    }

    /** As in "falls by 4.0% through cheaper staff and 0.7% through less care". */
    private static Optional<String> moves(Breakdown parts, double direction) {
        List<String> causes = Arrays.stream(Cause.values())
                .filter(cause -> direction * parts.part(cause) > 0)
                .sorted(Comparator.comparingDouble(cause -> -direction * parts.part(cause)))
                .map(cause -> Numbers.fixed(Math.abs(parts.part(cause)), 1) + "% through " + cause.inWords(direction))
                .toList();
        return causes.isEmpty()
                ? Optional.empty()
                : Optional.of((direction < 0 ? "falls by " : "rises by ") + Wording.and(causes));
    }

    private Optional<String> care() {
        if (explained.stream().noneMatch(effect -> parts(effect).rounded().part(Cause.CARE) != 0)) {
            return Optional.empty();
        }
        if (explained.stream().anyMatch(effect -> effect.servesOtherVisits)) {
            return Optional.of(
                    "Care time changes with the optional visits that are served, and where parts are together shorter or longer than their whole.");
        }
        return Optional.of(
                        "Less care means that a visit's parts are together shorter than the whole. That is an assumption in the data, and no gain from better planning.")
                .filter(sentence -> explained.stream()
                        .anyMatch(effect -> parts(effect).rounded().part(Cause.CARE) < 0));
    }

    private Optional<String> prices() {
        return Optional.of(
                        "Prices are what the files charge for a visit that is left out, or a preference that is not met.")
                .filter(sentence -> explained.stream().anyMatch(effect -> effect.hasPrices));
    }

    private Optional<String> handovers() {
        DoubleSummaryStatistics shares = finding.measured.stream()
                .filter(effect -> effect.stands() && effect.contrast.isAgainstUnsplit())
                .mapToDouble(effect -> 100 * effect.meanHandovers() / effect.splits.value())
                .filter(Double::isFinite)
                .summaryStatistics();
        if (shares.getCount() == 0) {
            return Optional.empty();
        }
        if (shares.getMax() == 0) {
            return Optional.of("No split is a handover: one caregiver always does both parts.");
        }
        return Optional.of("A second caregiver takes over in %s of the splits%s."
                .formatted(
                        Wording.range(Numbers.fixed(shares.getMin(), 0) + "%", Numbers.fixed(shares.getMax(), 0) + "%"),
                        shares.getMin() == 100 ? "" : "; in the others, one caregiver does both parts"));
    }
}
