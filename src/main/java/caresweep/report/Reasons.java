package caresweep.report;

import caresweep.model.Words;
import java.util.Arrays;
import java.util.Comparator;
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
        return Stream.of(causes(), wage().stream(), care().stream(), prices().stream())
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
        return StringUtils.capitalize("%sthe main cause is %s: the cost %s, for a %s of %s%% in all."
                .formatted(
                        where,
                        mainCause(effect),
                        moves,
                        direction < 0 ? "saving" : "rise",
                        Wording.size(effect.change()))
                .strip());
    }

    /** As in "falls by 4.0% through cheaper staff and 0.7% through less care". */
    private static Optional<String> moves(Breakdown parts, double direction) {
        List<String> causes = Arrays.stream(Cause.values())
                .filter(cause -> direction * parts.part(cause) > 0)
                .sorted(Comparator.comparingDouble(cause -> -direction * parts.part(cause)))
                .map(cause ->
                        NumberText.fixed(Math.abs(parts.part(cause)), 1) + "% through " + cause.inWords(direction))
                .toList();
        return causes.isEmpty()
                ? Optional.empty()
                : Optional.of((direction < 0 ? "falls by " : "rises by ") + Words.and(causes));
    }

    private boolean lowers(Cause cause) {
        return explained.stream().anyMatch(effect -> parts(effect).rounded().part(cause) < 0);
    }

    private Optional<String> wage() {
        return Optional.of("Cheaper staff means a lower mean wage, as when a less qualified caregiver takes a part.")
                .filter(sentence -> finding.first.isAgainstUnsplit() && lowers(Cause.WAGE));
    }

    private Optional<String> care() {
        Optional<Effect> other = explained.stream()
                .filter(effect -> Math.abs(effect.moreServed.value()) > 0)
                .findFirst();
        if (other.isPresent()) {
            return other.map(effect -> "Care time also changes because %s %s optional visits a day are served%s."
                    .formatted(
                            Wording.size(effect.moreServed.value()),
                            effect.moreServed.value() > 0 ? "more" : "fewer",
                            finding.where(effect)));
        }
        return Optional.of(
                        "Less care means that the data give a visit's two parts less time than the whole visit. That is an assumption, and not something that planning achieves.")
                .filter(sentence -> finding.first.isAgainstUnsplit() && lowers(Cause.CARE));
    }

    private Optional<String> prices() {
        return Optional.of(
                        "Prices are what the files charge for a shift that is worked, a visit that is left out, or a preference that is not met.")
                .filter(sentence -> explained.stream().anyMatch(effect -> effect.hasPrices));
    }

    Optional<String> handovers() {
        List<Effect> known = finding.measured.stream()
                .filter(effect ->
                        effect.stands() && effect.contrast.isAgainstUnsplit() && Double.isFinite(handedOver(effect)))
                .sorted(Comparator.comparingDouble(Reasons::handedOver))
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        Effect least = known.get(0);
        Effect most = known.get(known.size() - 1);
        if (handedOver(most) == 0) {
            return Optional.of("There are none: one caregiver always does both parts.");
        }
        String shares = handedOver(least) == handedOver(most) || finding.axes.size() > 1
                ? Wording.range(share(least), share(most)) + " of the splits"
                : "%s of the splits%s, and in %s%s"
                        .formatted(share(most), finding.where(most), share(least), finding.where(least));
        return Optional.of("A second caregiver takes over in %s.%s"
                .formatted(shares, handedOver(least) == 1 ? "" : " In the others, one caregiver does both parts."));
    }

    private static double handedOver(Effect effect) {
        return effect.meanHandovers() / effect.splits.value();
    }

    private static String share(Effect effect) {
        return NumberText.fixed(100 * handedOver(effect), 0) + "%";
    }
}
