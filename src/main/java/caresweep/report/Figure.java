package caresweep.report;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** What a {@link Cell} averages over its seeds: a column of the runs table, but for the first and the last four. */
enum Figure {
    /** 1 for a run with a plan, and 0 for one that was tried in vain. */
    FEASIBLE,
    VALUE,
    COST,
    TRAVEL,
    CAREGIVERS_USED,
    BELOW_LEVEL_SHARE,
    REPLAY_ON_TIME,
    REPLAY_COST,
    REPLAY_LATENESS,
    REPLAY_OVERTIME,
    PAID_TIME,
    CARE_TIME,
    WAITING_TIME,
    LEFT_OUT_VISITS,
    SPLITTABLE,
    SPLITS,
    HANDOVERS,
    SECONDS,
    CPU_SECONDS,
    TEAM_SIZE,
    SHIFT_COST,
    UNUSED_PAID_TIME,
    SHORTEST_WORKDAY,
    LONGEST_WORKDAY,
    WORKDAY_SD,
    CAREGIVERS_PER_CLIENT,
    PRIMAL_INTEGRAL,
    /** 1 for a run that reached the target within its time limit, and else 0. */
    ON_TARGET,
    /** Until the target was reached, or else the time limit. */
    SECONDS_SPENT;

    static final List<Figure> STORED = List.copyOf(EnumSet.range(VALUE, WORKDAY_SD));

    final String column = name().toLowerCase(Locale.ROOT);
}
