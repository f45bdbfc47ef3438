package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Splitting;
import caresweep.model.TravelMatrix;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value for every {@link Axis}. It turns one instance into another before any solver sees it. */
public final class Scenario implements Serializable {
    private static final long serialVersionUID = 1;
    /** The files as they are. */
    public static final Scenario AS_IS = new Scenario(new EnumMap<>(Axis.class));

    private static final Set<Axis> FOR_UDINE = EnumSet.of(Axis.OBJECTIVE, Axis.TRAVEL_FACTOR);

    private final Map<Axis, String> changes;

    private Scenario(Map<Axis, String> changes) {
        this.changes = changes;
    }

    /** This scenario with one axis set, in the words of a job file: {@code with(Axis.VISIT_MIX, "50/25/25")}. */
    public Scenario with(Axis axis, String value) {
        Map<Axis, String> changed = new EnumMap<>(Axis.class);
        changed.putAll(changes);
        changed.put(axis, axis.canonical(value));
        changed.remove(axis, Axis.AS_IS);
        return new Scenario(changed);
    }

    public String get(Axis axis) {
        return changes.getOrDefault(axis, Axis.AS_IS);
    }

    /** The same scenario with the objective and the splitting rule spelt out, for a day that is priced so by default. */
    public Scenario resolved(Objective usual) {
        Scenario priced = changes.containsKey(Axis.OBJECTIVE) ? this : with(Axis.OBJECTIVE, usual.toString());
        return changes.containsKey(Axis.SPLITTING)
                ? priced
                : priced.with(Axis.SPLITTING, Splitting.OPTIONAL.toString());
    }

    /** The changed instance; throws {@link BadInputException} if an axis cannot apply to this one. */
    public Instance apply(Instance instance) {
        Instance changed = instance;
        for (Map.Entry<Axis, String> change : changes.entrySet()) {
            try {
                changed = apply(changed, change.getKey(), change.getValue());
            } catch (BadInputException e) {
                throw new BadInputException(
                        "%s %s cannot apply: %s".formatted(change.getKey().key(), change.getValue(), e.getMessage()));
            }
        }
        return changed;
    }

    private Instance apply(Instance instance, Axis axis, String value) {
        if (instance.names() != null && !FOR_UDINE.contains(axis) && !value.equals(Splitting.OPTIONAL.toString())) {
            throw new BadInputException(
                    "a Udine instance has no splittable visits, levels, types or wages; leave the axis as-is");
        }
        return switch (axis) {
            case OBJECTIVE -> priced(instance, Objective.valueOf(value.toUpperCase(Locale.ROOT)));
            case SPLITTING -> instance.withSplitting(Splitting.valueOf(value.toUpperCase(Locale.ROOT)));
            case VISIT_MIX -> Qualifications.mixed(instance, perType(instance, value));
            case RELAXED_PARTS -> Boolean.parseBoolean(value) ? instance : Qualifications.unrelaxed(instance);
            // With a mix, the team is shared out once, by the mix: twice would round twice.
            case STAFF_COUNT ->
                changes.containsKey(Axis.STAFF_MIX) ? instance : Staffing.resized(instance, teamSize(instance));
            case STAFF_MIX -> Staffing.mixed(instance, teamSize(instance), perType(instance, value));
            case WAGES -> Staffing.paid(instance, perType(instance, value));
            case TRAVEL_FACTOR -> slowed(instance, new BigDecimal(value));
        };
    }

    private int teamSize(Instance instance) {
        String count = changes.get(Axis.STAFF_COUNT);
        return count == null ? instance.teamSize() : Integer.parseInt(count);
    }

    private static Instance priced(Instance instance, Objective objective) {
        if (instance.softWindows() != (objective == Objective.LATENESS)) {
            throw new BadInputException(
                    instance.softWindows()
                            ? "a Udine instance has soft windows and no wages; its objective is lateness"
                            : "a four-file instance has hard windows; use cost or travel");
        }
        return instance.withObjective(objective);
    }

    private static long[] perType(Instance instance, String value) {
        long[] numbers = Arrays.stream(value.split("/", -1))
                .map(BigDecimal::new)
                .mapToLong(Millionths::of)
                .toArray();
        if (numbers.length != instance.types().size()) {
            throw new BadInputException("it has %s numbers, and the instance has %s caregiver types; give one for each"
                    .formatted(numbers.length, instance.types().size()));
        }
        return numbers;
    }

    private static Instance slowed(Instance instance, BigDecimal factor) {
        return instance.withTravel(
                instance.travel().map(leg -> leg == TravelMatrix.NO_ROUTE ? leg : scaled(leg, factor)));
    }

    /** Cut after the sixth decimal, as on reading. A leg that outlasts any day cannot be driven. */
    private static long scaled(long leg, BigDecimal factor) {
        BigDecimal product = BigDecimal.valueOf(leg).multiply(factor);
        return product.compareTo(BigDecimal.valueOf(Millionths.MAX)) > 0 ? TravelMatrix.NO_ROUTE : product.longValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scenario scenario && changes.equals(scenario.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }

    /** The axes that are set, in a fixed order. Run ids are made from this text. */
    @Override
    public String toString() {
        return changes.entrySet().stream()
                .map(change -> change.getKey().key() + "=" + change.getValue())
                .collect(Collectors.joining(" "));
    }
}
