package caresweep.solve.exact;

/**
 * What time costs on the routes of a class that leave from some tick on. With an overtime premium, a route's cost is not
 * convex in its start, but it is the lesser of two tariffs' costs that are.
 *
 * @param wage for each tick of paid time
 * @param premium for each tick from {@code overtimeFrom} to the return
 */
record Tariff(int caregiverClass, long leavesFrom, double wage, double premium, long overtimeFrom) {
    static Tariff flat(int caregiverClass, long leavesFrom, double wage) {
        return new Tariff(caregiverClass, leavesFrom, wage, 0, Span.NEVER);
    }

    /** No route of the class costs less under any tariff than under its first without the premium. */
    Tariff withoutPremium() {
        return flat(caregiverClass, leavesFrom, wage);
    }

    Span shiftWithin(Span shift) {
        return shift.within(new Span(leavesFrom, Span.NEVER));
    }

    double premiumUntil(long returns) {
        return premium * Math.max(0, returns - overtimeFrom);
    }
}
