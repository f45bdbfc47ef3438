package caresweep.check;

import caresweep.model.Instance;
import caresweep.model.Millionths;
import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The broken rules of one plan, and the words for them. */
final class Findings {
    final Instance instance;
    private final BigDecimal tolerance;
    private final List<Verdict.Violation> violations = new ArrayList<>();

    Findings(Instance instance, BigDecimal tolerance) {
        this.instance = instance;
        this.tolerance = tolerance;
    }

    List<Verdict.Violation> all() {
        return List.copyOf(violations);
    }

    int count() {
        return violations.size();
    }

    /** By more than the tolerance. */
    boolean isBefore(BigDecimal time, BigDecimal other) {
        return time.add(tolerance).compareTo(other) < 0;
    }

    /** A clock hides what is less than a second, and that may be just what breaks the rule. */
    String time(BigDecimal time) {
        String shown = instance.legend().time(time);
        String exact = Millionths.tidy(time).toPlainString();
        return shown.equals(exact) || !exact.contains(".") ? shown : shown + " (minute " + exact + ")";
    }

    String name(int id) {
        return instance.nameOf(id);
    }

    @FormatMethod
    void report(Rule rule, String format, Object... values) {
        violations.add(new Verdict.Violation(rule, String.format(format, values)));
    }
}
