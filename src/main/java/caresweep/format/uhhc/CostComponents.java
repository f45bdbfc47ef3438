package caresweep.format.uhhc;

import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Duty;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Splitting;
import caresweep.model.Variant;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A UHHC day's weights, and the terms that it makes hard. */
final class CostComponents {
    private static final Map<CostTerm, String> KEYS = new EnumMap<>(Map.ofEntries(
            Map.entry(CostTerm.TRAVEL, "travel_time"),
            Map.entry(CostTerm.TOTAL_LATENESS, "total_tardiness"),
            Map.entry(CostTerm.MAX_LATENESS, "highest_tardiness"),
            Map.entry(CostTerm.TOTAL_WAITING, "total_waiting_time"),
            Map.entry(CostTerm.MAX_WAITING, "max_waiting_time"),
            Map.entry(CostTerm.OVERTIME, "total_extra_time"),
            Map.entry(CostTerm.MAX_IDLE, "max_idle_time"),
            Map.entry(CostTerm.WORKING_TIME, "working_time"),
            Map.entry(CostTerm.IMBALANCE, "workload_balance"),
            Map.entry(CostTerm.UNQUALIFIED, "qualification"),
            Map.entry(CostTerm.EXCLUDED, "incompabilities"),
            Map.entry(CostTerm.UNPREFERRED, "caregiver_preferences"),
            Map.entry(CostTerm.LEFT_OUT, "optional_patients"),
            Map.entry(CostTerm.MISSED_BREAKS, "missed_lunch_break")));

    /** The model keeps these hard by rules of its own: windows, shifts, qualifications and cover. */
    private static final Set<CostTerm> RULES = EnumSet.of(
            CostTerm.TOTAL_LATENESS,
            CostTerm.MAX_LATENESS,
            CostTerm.OVERTIME,
            CostTerm.UNQUALIFIED,
            CostTerm.EXCLUDED,
            CostTerm.UNPREFERRED,
            CostTerm.LEFT_OUT);

    private final Map<CostTerm, Long> weights = new EnumMap<>(CostTerm.class);
    private final Set<CostTerm> hard = EnumSet.of(CostTerm.UNQUALIFIED, CostTerm.EXCLUDED, CostTerm.UNPREFERRED);

    CostComponents(Json components, Faults faults) {
        if (!components.node().isObject()) {
            throw components.fault("this is no object; give each component's weight under its name");
        }
        components.allowOnly(faults, KEYS.values().toArray(String[]::new));
        faults.each(List.copyOf(KEYS.entrySet()), key -> {
            if (components.has(key.getValue())) {
                read(key.getKey(), components.get(key.getValue()));
            } else if (components.node().has(key.getValue())) {
                faults.warn("%s: the weight of \"%s\" is null, and is read as %s; write a number or \"HARD\""
                        .formatted(components.place(), key.getValue(), isHard(key.getKey()) ? "\"HARD\"" : "0"));
            }
        });
    }

    private void read(CostTerm term, Json weight) {
        if (weight.node().asText().equals("HARD")) {
            hard.add(term);
            return;
        }
        if (!weight.node().isNumber()
                || weight.number().signum() < 0
                || weight.number().compareTo(Millionths.decimal(Millionths.MAX)) > 0
                || !Millionths.canHold(weight.number())) {
            throw weight.fault(Faults.quote(weight.node().asText())
                    + " is no weight; use \"HARD\", or a number from 0 to a billion with six decimals at most");
        }
        hard.remove(term);
        weights.put(term, Millionths.of(weight.number()));
    }

    /** Published solutions have other names than days for two of them. */
    static String keyInSolutions(CostTerm term) {
        return switch (term) {
            case UNPREFERRED -> "preferences";
            case LEFT_OUT -> "unscheduled";
            default -> Objects.requireNonNull(KEYS.get(term));
        };
    }

    boolean isHard(CostTerm term) {
        return hard.contains(term);
    }

    /** Neither forbidden nor priced. */
    boolean isFree(CostTerm term) {
        return !isHard(term) && weights.getOrDefault(term, 0L) == 0;
    }

    Variant variant(Duty duty) {
        Set<CostTerm> others = EnumSet.copyOf(hard);
        others.removeAll(RULES);
        boolean softWindows = !isHard(CostTerm.TOTAL_LATENESS) && !isHard(CostTerm.MAX_LATENESS);
        Map<CostTerm, Long> counted = new EnumMap<>(weights);
        if (!softWindows) {
            counted.keySet().removeAll(Set.of(CostTerm.TOTAL_LATENESS, CostTerm.MAX_LATENESS));
        }
        return new Variant(
                new CostFunction(Objective.WEIGHTED, counted, 1), Splitting.OPTIONAL, softWindows, false, duty, others);
    }
}
