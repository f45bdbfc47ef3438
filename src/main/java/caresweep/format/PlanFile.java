package caresweep.format;

import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.Roster;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan with the price that its file states, if any. Plans of Udine instances are in the Udine solution format.
 */
public record PlanFile(
        Plan plan, @Nullable Objective objective, @Nullable BigDecimal value) {

    public static PlanFile read(InputFile file, Instance instance) {
        Json root = Json.read(file);
        Roster roster = instance.roster();
        if (roster != null) {
            return new PlanFile(UdineSolution.read(root, roster), null, null);
        }
        List<Plan.Route> routes =
                root.get("routes").list().stream().map(PlanFile::route).toList();
        return new PlanFile(
                new Plan(routes),
                root.has("objective") ? objective(root.get("objective")) : null,
                root.has("value") ? root.get("value").number() : null);
    }

    private static Plan.Route route(Json route) {
        return new Plan.Route(
                route.get("staff_row").whole(),
                route.get("visits").list().stream()
                        .map(stop -> new Plan.Stop(
                                stop.get("id").whole(), stop.get("start").instant()))
                        .toList());
    }

    private static Objective objective(Json name) {
        return switch (name.text()) {
            case "cost" -> Objective.COST;
            case "travel" -> Objective.TRAVEL;
            default -> throw name.fault(Faults.quote(name.text()) + " is no objective of this day; use cost or travel");
        };
    }

    public void write(Path file, Instance instance) throws IOException {
        Roster roster = instance.roster();
        ObjectNode root = roster == null ? toJson() : UdineSolution.toJson(plan, instance, roster);
        Files.writeString(file, Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n");
    }

    private ObjectNode toJson() {
        ObjectNode root = Json.MAPPER.createObjectNode();
        if (objective != null) {
            root.put("objective", objective.toString());
        }
        if (value != null) {
            root.put("value", value);
        }
        ArrayNode routes = root.putArray("routes");
        for (Plan.Route route : plan.routes()) {
            ArrayNode visits =
                    routes.addObject().put("staff_row", route.staffRow()).putArray("visits");
            route.stops()
                    .forEach(
                            stop -> visits.addObject().put("id", stop.visitId()).put("start", stop.start()));
        }
        return root;
    }
}
