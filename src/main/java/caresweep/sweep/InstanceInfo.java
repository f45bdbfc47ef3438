package caresweep.sweep;

import caresweep.format.Formats;
import caresweep.job.BestKnown;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Objective;
import caresweep.results.Location;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the driver keeps of an instance after reading it once.
 *
 * @param hash of its content; null if it cannot be read
 * @param key what stands for it in run ids: the hash, made distinct if the job has the same day under two names
 * @param fault why it cannot be read, or empty
 * @param legend travels here, since days with one hash may differ in it
 * @param bestKnown by scenario
 */
record InstanceInfo(
        String name,
        @Nullable String hash,
        String key,
        String fault,
        Objective usual,
        int rows,
        Legend legend,
        Map<Integer, Double> bestKnown)
        implements Serializable {

    /** Reads every instance, and reports those that are invalid or that a scenario cannot apply to. */
    static List<InstanceInfo> survey(
            Map<String, Location> found, List<Scenario> scenarios, BestKnown known, Consumer<String> messages) {
        DistinctKeys twins = new DistinctKeys();
        List<InstanceInfo> days = new ArrayList<>();
        found.forEach((name, location) -> {
            try {
                Instance instance = Formats.read(
                        InstanceFinder.source(location), warning -> messages.accept("warning: " + warning));
                reportRefusals(name, instance, scenarios, messages);
                List<String> names = new ArrayList<>(InstanceFinder.names(location));
                names.add(1, location.name());
                // A name that two instances share could hand one of them the other's record.
                List<String> own = names.subList(Math.max(0, names.indexOf(name)), names.size());
                Map<Integer, Double> best = new TreeMap<>();
                for (int i = 0; i < scenarios.size(); i++) {
                    int scenario = i;
                    known.find(own, scenarios.get(i), instance.objective())
                            .ifPresent(value -> best.put(scenario, value));
                }
                String hash = Hashes.of(instance);
                InstanceStore.cached(hash, () -> instance);
                days.add(new InstanceInfo(
                        name,
                        hash,
                        twins.distinct(hash),
                        "",
                        instance.objective(),
                        instance.visits().size(),
                        instance.legend(),
                        best));
            } catch (BadInputException | UncheckedIOException e) {
                String fault = String.valueOf(e.getMessage());
                messages.accept(
                        "invalid instance " + name + ":\n" + fault.indent(2).stripTrailing());
                days.add(new InstanceInfo(
                        name, null, "invalid " + name + " " + fault, fault, Objective.COST, 0, Legend.NONE, Map.of()));
            }
        });
        return days;
    }

    private static void reportRefusals(
            String name, Instance instance, List<Scenario> scenarios, Consumer<String> messages) {
        Set<String> refusals = new LinkedHashSet<>();
        for (Scenario scenario : scenarios) {
            try {
                // Scaling the matrix is the one step that takes time, and it applies to any day.
                scenario.with(Axis.TRAVEL_FACTOR, Axis.AS_IS).apply(instance);
            } catch (BadInputException e) {
                refusals.add(e.getMessage());
            }
        }
        refusals.forEach(refusal -> messages.accept("invalid scenario for " + name + ": " + refusal));
    }
}
