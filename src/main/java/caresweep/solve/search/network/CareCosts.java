package caresweep.solve.search.network;

import caresweep.model.CostTerm;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;

/** What care adds to the wages at least, wherever it goes. On a day without wages, that is nothing. */
final class CareCosts {
    final Wages wages;

    private final Schedule schedule;
    private final TemporalNetwork network;
    private final long[] head;
    /** Whether some time is paid for in any case, so that care may cost less than its wages anywhere. */
    final boolean hasGuarantees;

    private final boolean paid;
    private final double[] rate;
    /** By row, with the cheapest caregiver who is able. */
    private final double[] price;

    CareCosts(Schedule schedule, RouteLengths lengths) {
        this.schedule = schedule;
        network = schedule.network;
        head = lengths.head;
        ProblemData problem = schedule.problem;
        paid = problem.costFunction.has(CostTerm.WAGES);
        double weight = problem.weight(CostTerm.WAGES);
        double[] ofClass = problem.classes.stream()
                .mapToDouble(caregiverClass -> weight * caregiverClass.wageRate())
                .toArray();
        wages = new Wages(schedule, weight);
        rate = wages.rate;
        hasGuarantees = paid && Arrays.stream(wages.minPaid).anyMatch(time -> time > 0);
        price = new double[problem.size];
        Arrays.fill(price, Double.POSITIVE_INFINITY);
        for (int caregiverClass = 0; caregiverClass < ofClass.length; caregiverClass++) {
            for (int row = 0; row < problem.size; row++) {
                if (problem.able[caregiverClass][row]) {
                    price[row] = Math.min(price[row], ofClass[caregiverClass] * problem.duration[row]);
                }
            }
        }
    }

    boolean arePaid() {
        return paid;
    }

    double rate(int route) {
        return rate[route];
    }

    /** The wages for a route's waiting and unused guaranteed time, which care could fill for nothing. */
    double waiting(int route) {
        int end = network.end(route);
        long paidFor = Math.max(wages.minPaid[route], schedule.earliest[end] - schedule.latest(network.start(route)));
        return paid ? rate[route] * Math.max(0, paidFor - head[end]) : 0;
    }

    /** Of so much care on a route. */
    double on(int route, long duration) {
        return paid ? rate[route] * duration - waiting(route) : Double.NEGATIVE_INFINITY;
    }

    double ofRow(int row) {
        return price[row];
    }

    double ofParts(int original) {
        return price[schedule.problem.firstPart(original)] + price[schedule.problem.secondPart(original)];
    }

    /** Whole or split. */
    double ofVisit(int original) {
        return schedule.problem.canSplit(original) ? Math.min(price[original], ofParts(original)) : price[original];
    }
}
