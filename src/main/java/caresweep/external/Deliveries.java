package caresweep.external;

import caresweep.format.text.Json;
import caresweep.model.BadInputException;
import caresweep.run.Claims;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;

/** What a solver has handed over in one run: its best valid plan, its claims, and what was wrong with the rest. */
final class Deliveries {

    /** Things of one kind that do not count, and what is said of the first. */
    static final class Setbacks {
        int count;
        String first = "";

        void add(String what) {
            first = count++ == 0 ? what : first;
        }
    }

    final Effort effort = new Effort(new Budget(0, () -> false), improvement -> {});
    final Setbacks wrong = new Setbacks();
    final Setbacks unreadable = new Setbacks();
    final Setbacks late = new Setbacks();
    final Setbacks slips = new Setbacks();
    Optional<Appraisal> best = Optional.empty();
    Optional<Appraisal> firstWrong = Optional.empty();
    Optional<String> declined = Optional.empty();
    Claims claims = Claims.NONE;
    boolean endsUnfinished;

    private final Function<Json, Appraisal> checker;

    Deliveries(Function<Json, Appraisal> checker) {
        this.checker = checker;
    }

    /** {@code seconds} count from the start of the time limit. */
    void add(ReceivedLine line, double seconds) {
        String text = new String(line.text(), StandardCharsets.UTF_8).replaceFirst("^\\uFEFF", "");
        String place = "line " + line.number() + " of the plans";
        if (text.isBlank()) {
            return;
        }
        try {
            Json root = Json.readLine(place, text);
            declined = declined.or(() -> ClaimKeys.reasonToDecline(root));
            add(root, seconds);
        } catch (BadInputException e) {
            if (line.isEnded()) {
                unreadable.add(String.valueOf(e.getMessage()));
            } else {
                endsUnfinished = true;
            }
        }
    }

    /** Takes a line or a plan file, or throws a {@link BadInputException}. */
    void add(Json root, double seconds) {
        claims = claims.and(ClaimKeys.read(root, slips::add));
        boolean claimsSomething = ClaimKeys.anyIn(root);
        if (root.has("routes") || !claimsSomething) {
            Appraisal plan = checker.apply(root);
            // Beside a claim, no routes mean no plan yet, unless the day needs none.
            if (plan.isValid() || !claimsSomething || !root.node().get("routes").isEmpty()) {
                add(plan, root.place(), seconds);
            }
        }
    }

    private void add(Appraisal plan, String place, double seconds) {
        if (!plan.isValid()) {
            wrong.add(place);
            firstWrong = firstWrong.or(() -> Optional.of(plan));
            return;
        }
        if (best.isEmpty() || plan.value() < best.get().value()) {
            effort.add(new Improvement(seconds, 0, plan.value(), Improvement.Source.EXTERNAL));
            best = Optional.of(plan);
        } else if (plan.value() == best.get().value() && costsLess(plan, best.get())) {
            best = Optional.of(plan);
        }
    }

    /** Under the objective staff, that decides between plans of one value. */
    private static boolean costsLess(Appraisal one, Appraisal other) {
        return one.verdict()
                        .metrics()
                        .weightedSum()
                        .compareTo(other.verdict().metrics().weightedSum())
                < 0;
    }
}
