package caresweep.plugin;

import caresweep.format.text.Json;
import caresweep.model.Plan;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;

/** Appends what a {@link StreamingPlugin} says to its stream of plans, as a command would. */
record PlanLines(OutputStream file, Function<Plan, ObjectNode> toJson) implements StreamingPlugin.Listener {
    @Override
    public void plan(Plan plan) {
        write(toJson.apply(plan));
    }

    @Override
    public void lowerBound(double bound) {
        if (bound == Double.POSITIVE_INFINITY) {
            infeasible();
        } else if (Double.isFinite(bound)) {
            write(Json.MAPPER.createObjectNode().put("lower_bound", bound));
        }
    }

    @Override
    public void infeasible() {
        write(Json.MAPPER.createObjectNode().put("infeasible", true));
    }

    @Override
    public void iterations(long count) {
        write(Json.MAPPER.createObjectNode().put("iterations", count));
    }

    @Override
    public void declined(String reason) {
        write(Json.MAPPER.createObjectNode().put("declined", String.valueOf(reason)));
    }

    private synchronized void write(ObjectNode line) {
        try {
            file.write((Json.MAPPER.writeValueAsString(line) + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
