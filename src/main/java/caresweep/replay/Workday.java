package caresweep.replay;

import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;

/**
 * When a caregiver leaves and is back. Times are {@link Millionths}.
 *
 * @param home the delay of the return, which is negative on a quick day
 * @param length from leaving to being back, if the last visit starts as planned and nothing overruns
 * @param left from that return to the start of overtime
 */
record Workday(StaffRow staff, Wait home, double length, double left) {
    double overtime(int day) {
        return Math.max(0, home.on(day) - left);
    }

    /** In millionths of the time by millionths of the wage. */
    double wages(int day) {
        StaffTerms terms = staff.terms();
        double premium = overtime(day) * (terms.overtimeFactor() - Millionths.ONE) / Millionths.ONE;
        return (Math.max(length + home.on(day), (double) terms.minPaid()) + premium) * staff.wage();
    }
}
