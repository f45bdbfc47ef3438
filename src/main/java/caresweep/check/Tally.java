package caresweep.check;

import static caresweep.model.Millionths.decimal;
import static caresweep.model.Millionths.tidy;

import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Instance;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Adds up the figures of a plan, route by route, in exact arithmetic. */
final class Tally {
    private final Instance instance;
    private final Map<Integer, Integer> staffUsed = new TreeMap<>();
    private BigDecimal cost = BigDecimal.ZERO;
    private BigDecimal travel = BigDecimal.ZERO;
    private BigDecimal paid = BigDecimal.ZERO;
    private BigDecimal care = BigDecimal.ZERO;
    private BigDecimal belowLevel = BigDecimal.ZERO;
    private BigDecimal totalLateness = BigDecimal.ZERO;
    private BigDecimal largestLateness = BigDecimal.ZERO;

    Tally(Instance instance) {
        this.instance = instance;
        instance.types().forEach(type -> staffUsed.put(type, 0));
    }

    void addLeg(BigDecimal time) {
        travel = travel.add(time);
    }

    void addVisit(Visit visit, BigDecimal start, StaffRow staff) {
        care = care.add(decimal(visit.duration()));
        if (visit.qualified().stream().anyMatch(type -> type < staff.type())) {
            belowLevel = belowLevel.add(decimal(visit.duration()));
        }
        BigDecimal lateness = start.subtract(decimal(visit.latest())).max(BigDecimal.ZERO);
        totalLateness = totalLateness.add(lateness);
        largestLateness = largestLateness.max(lateness);
    }

    void addWorkday(StaffRow staff, BigDecimal length) {
        paid = paid.add(length);
        cost = cost.add(length.multiply(decimal(staff.wage())));
        staffUsed.merge(staff.type(), 1, Integer::sum);
    }

    private BigDecimal amount(CostTerm term) {
        return switch (term) {
            case WAGES -> cost;
            case TRAVEL -> travel;
            case TOTAL_LATENESS -> totalLateness;
            case MAX_LATENESS -> largestLateness;
        };
    }

    private BigDecimal value() {
        CostFunction function = instance.costFunction();
        if (function.countsCaregivers()) {
            return BigDecimal.valueOf(
                    staffUsed.values().stream().mapToInt(Integer::intValue).sum());
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (CostTerm term : function.terms()) {
            sum = sum.add(function.weight(term).multiply(amount(term)));
        }
        return function.value(sum, RoundingMode.HALF_UP);
    }

    Metrics metrics(int splits) {
        return new Metrics(
                tidy(value()),
                tidy(cost),
                tidy(travel),
                tidy(paid),
                tidy(care),
                tidy(belowLevel),
                tidy(totalLateness),
                tidy(largestLateness),
                splits,
                Collections.unmodifiableMap(staffUsed));
    }
}
