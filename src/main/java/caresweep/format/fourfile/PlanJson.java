package caresweep.format.fourfile;

import caresweep.format.base.PlanFile;
import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.model.Plan;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Plan files that name staff rows and visit ids. */
final class PlanJson {
    private PlanJson() {}

    static PlanFile read(Json root, Instance instance) {
        List<Plan.Route> routes =
                root.get("routes").list().stream().map(PlanJson::route).toList();
        return new PlanFile(
                new Plan(routes),
                root.has("objective") ? objective(root.get("objective"), instance) : null,
                root.has("value") ? root.get("value").number() : null);
    }

    private static Plan.Route route(Json route) {
        return new Plan.Route(
                route.get("staff_row").whole(),
                route.get("visits").list().stream()
                        .map(stop -> new Plan.Stop(
                                stop.get("id").whole(), stop.get("start").instant()))
                        .toList(),
                route.listAt("breaks").stream()
                        .map(rest -> new Plan.Break(
                                rest.get("at").whole(), rest.get("start").instant()))
                        .toList());
    }

    private static Objective objective(Json name, Instance instance) {
        List<Objective> known = instance.variant().objectives();
        return known.stream()
                .filter(objective -> objective.toString().equals(name.text()))
                .findFirst()
                .orElseThrow(() -> name.fault(
                        Faults.quote(name.text()) + " is no objective of this day; use " + Objective.either(known)));
    }

    static ObjectNode toJson(PlanFile stated, Instance instance) {
        ObjectNode root = Json.MAPPER.createObjectNode();
        if (stated.objective() != null) {
            root.put("objective", stated.objective().toString());
        }
        if (stated.value() != null) {
            root.put("value", stated.value());
        }
        ArrayNode routes = root.putArray("routes");
        for (Plan.Route route : stated.plan().routes()) {
            ObjectNode object = routes.addObject().put("staff_row", route.staffRow());
            ArrayNode visits = object.putArray("visits");
            route.stops()
                    .forEach(
                            stop -> visits.addObject().put("id", stop.visitId()).put("start", stop.start()));
            route.breaks()
                    .forEach(rest -> object.withArrayProperty("breaks")
                            .addObject()
                            .put("at", rest.atVisitId())
                            .put("start", rest.start()));
        }
        instance.leftOutBy(stated.plan())
                .forEach(visit -> root.withArrayProperty("left_out").add(visit.id()));
        return root;
    }
}
