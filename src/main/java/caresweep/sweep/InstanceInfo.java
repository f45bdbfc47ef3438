package caresweep.sweep;

import caresweep.check.AsWorked;
import caresweep.data.DataSet;
import caresweep.model.Legend;
import caresweep.model.Objective;
import caresweep.solve.SearchKind;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the driver keeps of an instance after reading it once.
 *
 * @param dataSet the public set that it was named from, if any
 * @param hash of its content; null if it cannot be read
 * @param key what stands for it in run ids: the hash, made distinct if the job has the same day under two names
 * @param fault why it cannot be read, or empty
 * @param visits before any is split
 * @param legend travels here, since days with one hash may differ in it
 * @param renumbered by scenario, the legend where that numbers the visits anew
 * @param bestKnown by scenario
 * @param idSuffixes by scenario, for those whose runs have an {@link IdSuffix}
 * @param worked null for a day without a schedule as it was worked
 */
record InstanceInfo(
        String name,
        @Nullable DataSet dataSet,
        @Nullable String hash,
        String key,
        String fault,
        Objective usual,
        int rows,
        int visits,
        Legend legend,
        Map<Integer, Legend> renumbered,
        Map<Integer, Double> bestKnown,
        SearchKind search,
        boolean softWindows,
        Map<Integer, String> idSuffixes,
        @Nullable AsWorked worked)
        implements Serializable {

    Legend legend(int scenario) {
        return renumbered.getOrDefault(scenario, legend);
    }

    /** One that cannot be read. */
    static InstanceInfo invalid(String name, @Nullable DataSet set, String fault) {
        return new InstanceInfo(
                name,
                set,
                null,
                "invalid " + name + " " + fault,
                fault,
                Objective.COST,
                0,
                0,
                Legend.NONE,
                Map.of(),
                Map.of(),
                SearchKind.PLAIN,
                false,
                Map.of(),
                null);
    }
}
