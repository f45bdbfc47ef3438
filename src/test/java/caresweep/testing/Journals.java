package caresweep.testing;

import caresweep.results.ResultFolder;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;

/** Result folders written by hand. */
public final class Journals {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Journals() {}

    /** A run with one visit, at the usual scenario; a null value means that it is infeasible. */
    public static ObjectNode run(String instance, String splitting, String solver, int seed, Integer value) {
        String id = String.format("%016x", Objects.hash(instance, splitting, solver, seed) & Integer.MAX_VALUE);
        ObjectNode line = JSON.createObjectNode()
                .put("run_id", id)
                .put("instance", instance)
                .put("solver", solver)
                .put("seed", seed);
        Arrays.stream(Axis.values()).forEach(axis -> line.put(axis.key(), Axis.AS_IS));
        line.put("objective", "cost")
                .put("splitting", splitting)
                .put("seconds", 1)
                .put("finished_at", "2026-01-01T00:00:00Z")
                .put("visits", 1);
        if (value == null) {
            return line.put("status", "INFEASIBLE").put("message", "no way");
        }
        line.putArray("visits_rows")
                .addObject()
                .put("run_id", id)
                .put("route", 1)
                .put("position", 1)
                .put("visit_id", 2);
        line.putArray("trace_rows")
                .addObject()
                .put("run_id", id)
                .put("seconds", 0.5)
                .put("value", value);
        return line.put("status", "FEASIBLE")
                .put("value", value)
                .put("cost", value)
                .put("unserved_visits", 0);
    }

    public static void add(ResultFolder folder, ObjectNode... lines) {
        folder.journal()
                .child("round")
                .child(UUID.randomUUID() + ".json")
                .write(Arrays.stream(lines).map(line -> line + "\n").collect(Collectors.joining()));
    }
}
