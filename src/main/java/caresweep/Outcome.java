package caresweep;

import caresweep.check.Verdict;
import caresweep.model.Api;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.model.Timetable;
import caresweep.solve.Effort;
import caresweep.solve.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * What a run came to.
 *
 * @param plan the best plan, which for {@link Status#UNKNOWN} leaves visits out and may be empty
 * @param verdict the checker's word on that plan, with its figures
 * @param lowerBound a proven bound on the value, from {@link Method#EXACT}
 * @param message the reason for the status, or empty
 */
@Api
public record Outcome(
        Status status,
        Plan plan,
        Verdict verdict,
        Optional<BigDecimal> lowerBound,
        String message,
        Effort effort,
        double seconds) {

    /** Empty if there is no plan at all, which leaves nothing out by choice. No part of the documented API. */
    public List<Timetable.Entry> timetable(Instance day) {
        return status.hasPlan() || !plan.routes().isEmpty() ? Timetable.of(day, plan) : List.of();
    }

    /** The objective's value, if the plan is complete. */
    public Optional<BigDecimal> value() {
        return status.hasPlan() ? Optional.of(verdict.metrics().value()) : Optional.empty();
    }
}
