package caresweep.check;

import caresweep.model.Api;
import java.util.List;

/**
 * What the checker found in a plan.
 *
 * @param unserved the ids of the original visits of which nothing is performed; each is also a cover violation
 */
@Api
public record Verdict(List<Violation> violations, List<Integer> unserved, Metrics metrics) {

    /** One broken rule, in words. */
    public record Violation(Rule rule, String message) {}

    public boolean feasible() {
        return violations.isEmpty();
    }

    /** Whether the plan is right as far as it goes. */
    public boolean onlyLeavesVisitsOut() {
        return violations.size() == unserved.size();
    }

    /** Whether a search can start from it, once the visits and breaks that go against a convention are taken out. */
    public boolean isUsableStart() {
        return violations.size() == unserved.size() + count(Rule.CONVENTION);
    }

    public int count(Rule rule) {
        int count = 0;
        for (Violation violation : violations) {
            count += violation.rule == rule ? 1 : 0;
        }
        return count;
    }
}
