package caresweep.report;

import caresweep.scenario.Axis;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** What splitting saves in money, over the days that have a plan both with and without it. */
record Saving(Effect effect, ScenarioDays split, ScenarioDays whole, List<String> days) {
    static Optional<Saving> of(Effects effects, String solver, ScenarioDays split, ScenarioDays whole) {
        return effects.find(solver, Axis.SPLITTING, split.levels)
                .filter(effect -> effect.contrast.isAgainstUnsplit())
                .map(effect -> new Saving(
                        effect,
                        split,
                        whole,
                        split.served().stream().filter(whole::serves).toList()));
    }

    double costOf(ScenarioDays plans) {
        return days.stream().mapToDouble(day -> plans.on(day, Figure.VALUE)).sum();
    }

    /** Negative for a loss. */
    double total() {
        return costOf(whole) - costOf(split);
    }

    double percent() {
        return costOf(whole) > 0 ? 100 * total() / costOf(whole) : Double.NaN;
    }

    double perYear() {
        return YearScale.perYear(days, day -> whole.on(day, Figure.VALUE) - split.on(day, Figure.VALUE));
    }

    /** A share in percent of what a year costs without splitting. */
    double ofAYear(double percent) {
        return percent / 100 * YearScale.perYear(days, day -> whole.on(day, Figure.VALUE));
    }

    boolean hasFigures() {
        return effect.pairs > 0 && effect.certainty() != Certainty.NOTHING_TO_SPLIT;
    }

    /** Whether it is a saving that the search's noise cannot explain. */
    boolean isSure() {
        return total() > 0
                && effect.change() < 0
                && EnumSet.of(Certainty.BEYOND_NOISE, Certainty.SIGN_PROVEN).contains(effect.certainty());
    }

    /** As in "about 12,000 a year", or for days without dates "310 on these days". */
    String inWords() {
        return Double.isNaN(perYear())
                ? NumberText.money(total()) + " on these days"
                : "about " + NumberText.about(perYear(), 2) + " a year";
    }
}
