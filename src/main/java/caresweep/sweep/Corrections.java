package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.scenario.Scenario;
import caresweep.solve.data.Horizon;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the runs that version 0.2.0 and earlier may have given a wrong number or proof. Those have new ids. */
final class Corrections {
    private Corrections() {}

    /** The numbers of the scenarios under which that holds for a day. */
    static BitSet of(Instance day, List<Scenario> scenarios) {
        BitSet corrected = new BitSet();
        if (day.variant().duty().isRostered() || Feature.of(day).contains(Feature.OVERTIME)) {
            corrected.set(0, scenarios.size());
        } else if (!Horizon.holdsAllOf(day)) {
            IntStream.range(0, scenarios.size())
                    .filter(i -> isCutShort(day, scenarios.get(i)))
                    .forEach(corrected::set);
        }
        return corrected;
    }

    private static boolean isCutShort(Instance day, Scenario scenario) {
        try {
            return Horizon.of(scenario.apply(day)).isCutShort();
        } catch (BadInputException e) {
            return false;
        }
    }
}
