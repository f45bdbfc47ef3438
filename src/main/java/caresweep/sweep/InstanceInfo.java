package caresweep.sweep;

import caresweep.data.DataSet;
import caresweep.data.PublicDay;
import caresweep.job.BestKnown;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Objective;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.SearchKind;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the driver keeps of an instance after reading it once.
 *
 * @param dataSet the public set that it was named from, if any
 * @param hash of its content; null if it cannot be read
 * @param key what stands for it in run ids: the hash, made distinct if the job has the same day under two names
 * @param fault why it cannot be read, or empty
 * @param legend travels here, since days with one hash may differ in it
 * @param renumbered by scenario, the legend where that numbers the visits anew
 * @param bestKnown by scenario
 * @param corrected the scenarios whose runs have {@linkplain Corrections new ids}
 */
record InstanceInfo(
        String name,
        @Nullable DataSet dataSet,
        @Nullable String hash,
        String key,
        String fault,
        Objective usual,
        int rows,
        Legend legend,
        Map<Integer, Legend> renumbered,
        Map<Integer, Double> bestKnown,
        SearchKind search,
        BitSet corrected)
        implements Serializable {

    Legend legend(int scenario) {
        return renumbered.getOrDefault(scenario, legend);
    }

    /** Reads every instance, and tells {@code invalid} of the runs that cannot be solved. */
    static List<InstanceInfo> survey(
            Map<String, FoundDay> found,
            List<Scenario> scenarios,
            Optional<BestKnown> known,
            InvalidRuns invalid,
            Consumer<String> messages) {
        DistinctKeys twins = new DistinctKeys();
        List<InstanceInfo> days = new ArrayList<>();
        found.forEach((name, day) -> {
            DataSet set = day.published().map(PublicDay::set).orElse(null);
            try {
                Instance instance = day.read(warning -> messages.accept("warning: " + warning));
                Map<Integer, Legend> renumbered = tryScenarios(name, instance, scenarios, invalid);
                Map<Integer, Double> best = bestKnown(name, day, instance.objective(), scenarios, known);
                String hash = Hashes.of(instance);
                InstanceStore.cached(hash, () -> instance);
                days.add(new InstanceInfo(
                        name,
                        set,
                        hash,
                        twins.distinct(hash),
                        "",
                        instance.objective(),
                        instance.visits().size(),
                        instance.legend(),
                        renumbered,
                        best,
                        SearchKind.of(instance),
                        Corrections.of(instance, scenarios)));
            } catch (BadInputException | UncheckedIOException e) {
                String fault = String.valueOf(e.getMessage());
                invalid.addInstance(name, fault, scenarios.size());
                days.add(new InstanceInfo(
                        name,
                        set,
                        null,
                        "invalid " + name + " " + fault,
                        fault,
                        Objective.COST,
                        0,
                        Legend.NONE,
                        Map.of(),
                        Map.of(),
                        SearchKind.PLAIN,
                        new BitSet()));
            }
        });
        return days;
    }

    /** From the job's file, or without one from the catalogue. */
    private static Map<Integer, Double> bestKnown(
            String name, FoundDay day, Objective usual, List<Scenario> scenarios, Optional<BestKnown> known) {
        List<String> aliases = day.aliases();
        // A name that two instances share could hand one of them the other's value.
        List<String> own = aliases.subList(Math.max(0, aliases.indexOf(name)), aliases.size());
        Map<Integer, Double> best = new TreeMap<>();
        for (int i = 0; i < scenarios.size(); i++) {
            Scenario scenario = scenarios.get(i);
            OptionalDouble value = known.map(file -> file.find(own, scenario, usual))
                    .or(() -> day.published().map(listed -> listed.publishedFor(scenario, usual)))
                    .orElse(OptionalDouble.empty());
            if (value.isPresent()) {
                best.put(i, value.getAsDouble());
            }
        }
        return best;
    }

    /** Notes the scenarios that cannot apply or that a solver declines, and gives the legends that others change. */
    private static Map<Integer, Legend> tryScenarios(
            String name, Instance instance, List<Scenario> scenarios, InvalidRuns invalid) {
        Map<Legend, Legend> distinct = new HashMap<>();
        Map<Integer, Legend> legends = new TreeMap<>();
        for (int i = 0; i < scenarios.size(); i++) {
            try {
                // Scaling the matrix takes time, and applies to any day.
                Instance changed =
                        scenarios.get(i).with(Axis.TRAVEL_FACTOR, Axis.AS_IS).apply(instance);
                invalid.trySolvers(name, changed);
                Legend legend = changed.legend();
                if (!legend.equals(instance.legend())) {
                    legends.put(i, distinct.computeIfAbsent(legend, Function.identity()));
                }
            } catch (BadInputException e) {
                invalid.addScenario(name, e.getMessage());
            }
        }
        return legends;
    }
}
