package caresweep.report;

import caresweep.model.Splitting;
import caresweep.scenario.Axis;

/** One comparison: a solver's runs in a scenario, against those in the same with one axis at its baseline. */
record Contrast(String solver, Axis axis, Levels levels, Levels baseLevels) {
    String level() {
        return levels.get(axis);
    }

    String baseline() {
        return baseLevels.get(axis);
    }

    /** Empty where it is the objective that differs. */
    String objective() {
        return axis == Axis.OBJECTIVE ? "" : levels.get(Axis.OBJECTIVE);
    }

    boolean isAgainstUnsplit() {
        return axis == Axis.SPLITTING && baseline().equals(Splitting.NONE.toString());
    }
}
