package caresweep.report;

import caresweep.results.table.Percent;
import java.util.Locale;

/** A way in which two scenarios are compared: in percent of the baseline, or for a share in percentage points. */
enum Measure {
    VALUE(Figure.VALUE),
    WAGE_BILL(Figure.COST),
    TRAVEL(Figure.TRAVEL),
    CAREGIVERS(Figure.CAREGIVERS_USED),
    BELOW_LEVEL(Figure.BELOW_LEVEL_SHARE),
    FEASIBILITY(Figure.FEASIBLE),
    REPLAY_ON_TIME(Figure.REPLAY_ON_TIME),
    REPLAY_COST(Figure.REPLAY_COST);

    final Figure figure;

    Measure(Figure figure) {
        this.figure = figure;
    }

    boolean isShare() {
        return this == BELOW_LEVEL || this == FEASIBILITY || this == REPLAY_ON_TIME;
    }

    double change(Cell cell, Cell base) {
        return isShare()
                ? 100 * (cell.mean(figure) - base.mean(figure))
                : Percent.change(cell.mean(figure), base.mean(figure));
    }

    /** The nearest change that can occur. */
    double possible(double change) {
        return Math.max(-100, isShare() ? Math.min(100, change) : change);
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
