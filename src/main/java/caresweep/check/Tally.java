package caresweep.check;

import static caresweep.model.Millionths.decimal;
import static caresweep.model.Millionths.tidy;

import caresweep.model.BreakRule;
import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds up the figures of a plan, route by route, in exact arithmetic. */
final class Tally {
    private final CostFunction function;
    private final Map<Integer, Integer> staffUsed = new TreeMap<>();
    private final Map<CostTerm, BigDecimal> amounts = new EnumMap<>(CostTerm.class);
    private final List<BigDecimal> loads = new ArrayList<>();
    private final List<BigDecimal> workdays = new ArrayList<>();
    private BigDecimal paid = BigDecimal.ZERO;
    private BigDecimal care = BigDecimal.ZERO;
    private BigDecimal breaks = BigDecimal.ZERO;
    private BigDecimal belowLevel = BigDecimal.ZERO;
    private int splits;
    private int handovers;

    Tally(Instance instance) {
        function = instance.costFunction();
        instance.types().forEach(type -> staffUsed.put(type, 0));
        Arrays.stream(CostTerm.values()).forEach(term -> amounts.put(term, BigDecimal.ZERO));
    }

    void add(CostTerm term, BigDecimal amount) {
        amounts.merge(term, amount, BigDecimal::add);
    }

    /** For a term that is the largest of its amounts. */
    void raise(CostTerm term, BigDecimal amount) {
        amounts.merge(term, amount, BigDecimal::max);
    }

    /** Counts one case of a term, and says whether the day has a price for it. */
    boolean charge(CostTerm term) {
        add(term, BigDecimal.ONE);
        return function.has(term);
    }

    void addVisit(Visit visit, BigDecimal lateness, StaffRow staff) {
        care = care.add(decimal(visit.duration()));
        if (visit.qualified().stream().anyMatch(type -> type < staff.type())) {
            belowLevel = belowLevel.add(decimal(visit.duration()));
        }
        add(CostTerm.TOTAL_LATENESS, lateness);
        raise(CostTerm.MAX_LATENESS, lateness);
    }

    void addWorkday(StaffRow staff, BigDecimal length, BigDecimal overtime, BigDecimal load) {
        BigDecimal premium = overtime.multiply(decimal(staff.terms().overtimeFactor() - Millionths.ONE));
        BigDecimal paidFor = length.max(decimal(staff.terms().minPaid()));
        paid = paid.add(paidFor);
        workdays.add(tidy(length));
        loads.add(load);
        add(CostTerm.WAGES, paidFor.add(premium).multiply(decimal(staff.wage())));
        add(CostTerm.SHIFT_COST, decimal(staff.terms().shiftCost()));
        add(CostTerm.OVERTIME, overtime);
        add(CostTerm.WORKING_TIME, load);
    }

    void addBreak(BreakRule rule) {
        breaks = breaks.add(decimal(rule.duration()));
    }

    void addSplit(boolean handedOver) {
        splits++;
        handovers += handedOver ? 1 : 0;
    }

    void addCaregiver(StaffRow staff) {
        staffUsed.merge(staff.type(), 1, Integer::sum);
    }

    private BigDecimal imbalance() {
        BigDecimal team = BigDecimal.valueOf(loads.size());
        BigDecimal total = loads.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return loads.stream()
                .map(load -> load.multiply(team).subtract(total).abs().divide(team, 0, RoundingMode.CEILING))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    Metrics metrics(List<Integer> leftOut) {
        amounts.put(CostTerm.IMBALANCE, imbalance());
        amounts.replaceAll((term, amount) -> tidy(amount));
        BigDecimal sum = function.terms().stream()
                .map(term -> function.weight(term).multiply(amounts.get(term)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal value = function.countsCaregivers()
                ? BigDecimal.valueOf(
                        staffUsed.values().stream().mapToInt(Integer::intValue).sum())
                : function.value(sum, RoundingMode.HALF_UP);
        return new Metrics(
                tidy(value),
                tidy(sum),
                Collections.unmodifiableMap(amounts),
                tidy(paid),
                tidy(care),
                tidy(breaks),
                tidy(belowLevel),
                splits,
                Collections.unmodifiableMap(staffUsed),
                List.copyOf(leftOut),
                handovers,
                List.copyOf(workdays));
    }
}
