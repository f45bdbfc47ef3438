package caresweep.plugin;

import caresweep.format.base.InstanceFormat;
import caresweep.format.base.PlanFile;
import caresweep.format.fourfile.FourFileFormat;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.model.Plan;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The program in which a {@link Plugin} or a {@link StreamingPlugin} runs. No part of the documented API. */
public final class PluginHost {
    /** Plans come back by ids whatever the day's format, so that the checker sees a wrong one as it was made. */
    private static final InstanceFormat BY_IDS = new FourFileFormat();

    private static final long MILLIS_TO_WRAP_UP = 250;

    /** {@code start} is written when the time limit starts. */
    private record Outputs(Path plan, Path plans, Path start) {}

    private PluginHost() {}

    public static void writeTask(Instance instance, long seed, double seconds, Map<String, String> params, Path file)
            throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeObject(new Task(instance, seed, seconds, params));
        }
    }

    public static PlanFile readPlan(Json root, Instance instance) {
        return BY_IDS.readPlan(root, instance);
    }

    /** Takes the class, the task's file and the outputs. It exits, since the plugin may have left threads behind. */
    public static void main(String[] args) {
        try {
            solve(
                    Class.forName(args[0]),
                    Path.of(args[1]),
                    new Outputs(Path.of(args[2]), Path.of(args[3]), Path.of(args[4])));
            System.exit(0);
        } catch (Throwable failure) {
            // Only the end of the output is kept.
            failure.printStackTrace();
            System.err.println(ExceptionUtils.getRootCauseMessage(failure));
            System.exit(1);
        }
    }

    private static void solve(Class<?> type, Path taskFile, Outputs outputs) throws Exception {
        if (!Plugin.class.isAssignableFrom(type) && !StreamingPlugin.class.isAssignableFrom(type)) {
            throw new IllegalArgumentException("%s does not implement %s or %s"
                    .formatted(type.getName(), Plugin.class.getName(), StreamingPlugin.class.getName()));
        }
        Task task;
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(taskFile)))) {
            task = (Task) in.readObject();
        }
        Object plugin = type.getConstructor().newInstance();
        Function<Plan, ObjectNode> toJson =
                plan -> BY_IDS.planToJson(new PlanFile(plan.rounded(), null, null), task.instance());
        // Loads the classes that write a plan, before the clock starts.
        new PlanLines(OutputStream.nullOutputStream(), toJson).plan(Plan.EMPTY);
        if (plugin instanceof StreamingPlugin streaming) {
            PlanLines lines = new PlanLines(new FileOutputStream(outputs.plans.toFile()), toJson);
            endAfter(task.seconds());
            Files.createFile(outputs.start);
            streaming.solve(task, lines);
        } else {
            Files.createFile(outputs.start);
            Plan plan = Objects.requireNonNull(((Plugin) plugin).solve(task), "solve returned no plan");
            Json.MAPPER.writeValue(outputs.plan.toFile(), toJson.apply(plan));
        }
    }

    private static void endAfter(double seconds) {
        CompletableFuture.delayedExecutor(
                        (long) (seconds * 1e3) + MILLIS_TO_WRAP_UP, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> System.exit(0));
    }
}
