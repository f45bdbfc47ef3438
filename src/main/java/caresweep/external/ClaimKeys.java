package caresweep.external;

import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.format.text.Spelling;
import caresweep.model.BadInputException;
import caresweep.model.Legend;
import caresweep.run.Claims;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads what a solver claims in a line of its stream, or in its plan file. */
final class ClaimKeys {
    /** Solvers for integer programs write this or more for infinity. */
    private static final double INFINITE = 1e20;

    private static final int MAX_REASON_LENGTH = 1_000;
    private static final String DECLINED = "declined";

    private static final String BOUND = "lower_bound";
    private static final String ITERATIONS = "iterations";
    private static final String INFEASIBLE = "infeasible";
    private static final List<String> KNOWN = List.of("routes", BOUND, ITERATIONS, INFEASIBLE, DECLINED);

    private ClaimKeys() {}

    static boolean anyIn(Json root) {
        return Stream.of(BOUND, ITERATIONS, INFEASIBLE, DECLINED).anyMatch(root.node()::has);
    }

    static Optional<String> reasonToDecline(Json root) {
        JsonNode value = root.node().path(DECLINED);
        String reason = value.isTextual() ? value.asText().strip() : value.asBoolean() ? "it gives no reason" : "";
        return Optional.of(StringUtils.abbreviate(Legend.printable(reason), MAX_REASON_LENGTH))
                .filter(text -> !text.isEmpty());
    }

    /** A key that cannot be read is told to {@code slips}, and costs the solver no plan. */
    static Claims read(Json root, Consumer<String> slips) {
        for (String key : root.keysOtherThan(KNOWN)) {
            Spelling.near(key, KNOWN)
                    .filter(near -> !root.has(near))
                    .ifPresent(near -> slips.accept("%s: the key %s is ignored; did you mean \"%s\"?"
                            .formatted(root.place(), Faults.quote(key), near)));
        }
        Claims claims = Claims.NONE;
        for (String key : List.of(BOUND, ITERATIONS, INFEASIBLE)) {
            try {
                claims = root.has(key) ? claims.and(claim(root, key)) : claims;
            } catch (BadInputException e) {
                slips.accept(e.getMessage() + ", and is ignored");
            }
        }
        return claims;
    }

    private static Claims claim(Json root, String key) {
        Json value = root.get(key);
        return switch (key) {
            case BOUND ->
                bound(
                        value.node().isNumber()
                                ? value.node().doubleValue()
                                : value.number().doubleValue());
            case ITERATIONS -> new Claims(null, count(value), false);
            default -> new Claims(null, null, root.flagAt(key));
        };
    }

    /** Solvers write minus infinity until they have a bound, and infinity for a day without a plan. */
    private static Claims bound(double bound) {
        return new Claims(Math.abs(bound) < INFINITE ? bound : null, null, bound >= INFINITE);
    }

    private static long count(Json value) {
        if (!value.node().canConvertToExactIntegral()
                || !value.node().canConvertToLong()
                || value.node().longValue() < 0) {
            throw value.fault(Faults.quote(value.node().toString()) + " is not a count");
        }
        return value.node().longValue();
    }
}
