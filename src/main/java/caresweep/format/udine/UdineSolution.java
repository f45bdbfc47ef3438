package caresweep.format.udine;

import caresweep.format.base.NamedSolution;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.model.Itinerary;
import caresweep.model.Names;
import caresweep.model.Plan;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Plans in the Udine solution format. */
final class UdineSolution {
    private UdineSolution() {}

    static Plan read(Json root, Names names) {
        NamedSolution solution = new NamedSolution(names);
        return new Plan(root.get("routes").list().stream()
                .map(route -> new Plan.Route(
                        solution.staffRowOf(route),
                        NamedSolution.locationsOf(route).stream()
                                .map(stop -> new Plan.Stop(
                                        solution.visitIdOf(stop),
                                        stop.get("arrival_time").instant()))
                                .toList()))
                .toList());
    }

    static ObjectNode toJson(Plan plan, Instance instance, Names names) {
        NamedSolution solution = new NamedSolution(names);
        ObjectNode root = Json.MAPPER.createObjectNode();
        solution.putOrdering(root, plan);
        ArrayNode routes = root.putArray("routes");
        List<ArrayNode> locations = names.caregivers().stream()
                .map(name -> routes.addObject().put("caregiver_id", name).putArray("locations"))
                .toList();
        for (Plan.Route route : plan.routes()) {
            Itinerary.of(instance, route)
                    .steps()
                    .forEach(step -> solution.addVisit(locations.get(route.staffRow() - 1), step));
        }
        return root;
    }
}
