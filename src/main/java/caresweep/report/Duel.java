package caresweep.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Two solvers on the problems that both have tried. The test is over sources, since neither the scenarios of a day nor
 * the days of a source are independent.
 */
final class Duel {
    /** With fewer days that are not tied, no exact test gets below the level, whatever an approximation says. */
    static final int LEAST_DAYS = 6;

    final String solver;
    final String rival;
    long wins;
    long ties;
    long losses;
    RankTests.Wilcoxon test = new RankTests.Wilcoxon(0, 0, 0, 1);

    /** With Holm's correction. */
    double correctedP = 1;

    private final DoubleStream.Builder leads = DoubleStream.builder();
    private Mean leadOnSource = new Mean();

    Duel(String solver, String rival) {
        this.solver = solver;
        this.rival = rival;
    }

    /** The rival's score less the solver's, or NaN. */
    void add(double lead) {
        wins += lead > 0 ? 1 : 0;
        ties += lead == 0 ? 1 : 0;
        losses += lead < 0 ? 1 : 0;
        leadOnSource.add(lead);
    }

    void endSource() {
        if (leadOnSource.count() > 0) {
            leads.add(leadOnSource.value());
            leadOnSource = new Mean();
        }
    }

    boolean tookPlace() {
        return wins + ties + losses > 0;
    }

    void end() {
        test = RankTests.Wilcoxon.of(leads.build().toArray());
    }

    boolean involves(String name) {
        return solver.equals(name) || rival.equals(name);
    }

    boolean hasTooFewDays() {
        return test.positive() + test.negative() < LEAST_DAYS;
    }

    Optional<String> winner() {
        return correctedP < RankTests.LEVEL && !hasTooFewDays()
                ? Optional.of(test.lean() > 0 ? solver : rival)
                : Optional.empty();
    }

    ObjectNode toJson() {
        return Page.JSON
                .createObjectNode()
                .put("solver", solver)
                .put("rival", rival)
                .put("wins", wins)
                .put("ties", ties)
                .put("losses", losses)
                .put("days_won", test.positive())
                .put("days_lost", test.negative())
                .put("p", test.p())
                .put("p_holm", correctedP)
                .put("winner", winner().orElse(null));
    }
}
