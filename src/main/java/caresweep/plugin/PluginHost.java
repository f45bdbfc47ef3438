package caresweep.plugin;

import caresweep.format.base.InstanceFormat;
import caresweep.format.base.PlanFile;
import caresweep.format.fourfile.FourFileFormat;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.model.Plan;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** The program in which a {@link Plugin} runs. No part of the documented API. */
public final class PluginHost {
    /** Plans come back by ids whatever the day's format, so that the checker sees a wrong one as it was made. */
    private static final InstanceFormat BY_IDS = new FourFileFormat();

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

    /** Takes the class, the task's file and the plan's. It exits, since the plugin may have left threads behind. */
    public static void main(String[] args) {
        try {
            solve(Class.forName(args[0]), Path.of(args[1]), Path.of(args[2]));
            System.exit(0);
        } catch (Throwable failure) {
            // Only the end of the output is kept.
            failure.printStackTrace();
            System.err.println(ExceptionUtils.getRootCauseMessage(failure));
            System.exit(1);
        }
    }

    private static void solve(Class<?> type, Path taskFile, Path planFile) throws Exception {
        if (!Plugin.class.isAssignableFrom(type)) {
            throw new IllegalArgumentException(type.getName() + " does not implement " + Plugin.class.getName());
        }
        Task task;
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(taskFile)))) {
            task = (Task) in.readObject();
        }
        Plugin plugin = type.asSubclass(Plugin.class).getConstructor().newInstance();
        Plan plan = Objects.requireNonNull(plugin.solve(task), "solve returned no plan");
        Json.MAPPER.writeValue(
                planFile.toFile(), BY_IDS.planToJson(new PlanFile(plan.rounded(), null, null), task.instance()));
    }
}
