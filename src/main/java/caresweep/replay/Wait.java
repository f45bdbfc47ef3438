package caresweep.replay;

/**
 * A reason why a step may start later than planned: it waits for an earlier step, or for its caregiver to arrive. Only
 * delays are worked out, so a plan that keeps the rules has none on a day without noise, whatever the size of its times.
 *
 * @param after the delays of the earlier step
 * @param care that step's overrun, if it must have ended
 * @param slack how much of all this the plan has room for, in {@link Millionths}
 * @param from the id of the visit that is waited for, or 0 before a route's first
 */
@SuppressWarnings("ArrayRecordComponent") // The delays are shared on purpose, and waits are never compared.
record Wait(double[] after, Overrun care, Overrun leg, double slack, int from) {
    double on(int day) {
        return after[day] + care.byDay[day] + leg.byDay[day] - slack;
    }

    /** The visit to blame for it, or 0 if the journey has lost more time than that visit. */
    int cause(int day) {
        return leg.byDay[day] > after[day] + care.byDay[day] ? 0 : from;
    }

    /** Raises the delays to what it demands, and says whether that changed any. */
    boolean push(double[] delays, int days) {
        boolean changed = false;
        for (int day = 0; day < days; day++) {
            double delay = Math.max(delays[day], on(day));
            changed |= delay != delays[day];
            delays[day] = delay;
        }
        return changed;
    }
}
