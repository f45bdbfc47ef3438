package caresweep.report;

import java.util.Locale;

/** Where a change in cost comes from. */
enum Cause {
    CARE("less care", "more care"),
    WAGE("cheaper staff", "dearer staff"),
    TRAVEL("less travel", "more travel"),
    WAITING("less waiting", "more waiting"),
    OTHER("less in prices, breaks and unused paid time", "more in prices, breaks and unused paid time");

    private final String less;
    private final String more;

    Cause(String less, String more) {
        this.less = less;
        this.more = more;
    }

    String inWords(double change) {
        return change < 0 ? less : more;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String column() {
        return "by_" + key() + "_pct";
    }
}
