package caresweep.format.uhhc;

import caresweep.format.base.NamedSolution;
import caresweep.format.base.PlanFile;
import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.model.BreakRule;
import caresweep.model.CostFunction;
import caresweep.model.Instance;
import caresweep.model.Itinerary;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.Names;
import caresweep.model.Plan;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Plans in the UHHC solution format. A lunch names the patient at whose address it is taken. */
final class UhhcSolution {
    static final String LUNCH = "lunch_break";

    private static final Comparator<Json> BY_TIME =
            Comparator.comparing(UhhcSolution::start).thenComparing(UhhcSolution::end);

    private final Instance day;
    private final Names names;
    private final NamedSolution solution;
    private final List<String> faults = new ArrayList<>();

    UhhcSolution(Instance day) {
        this.day = day;
        names = Objects.requireNonNull(day.names());
        solution = new NamedSolution(names);
    }

    PlanFile read(Json root) {
        List<Json> routes = root.get("routes").list();
        Map<String, Integer> visited = new HashMap<>();
        routes.stream()
                .flatMap(route -> NamedSolution.locationsOf(route).stream())
                .filter(location -> !isLunch(location))
                .forEach(location ->
                        visited.put(NamedSolution.serviceOf(location).patient(), solution.visitIdOf(location)));
        Plan plan = new Plan(routes.stream().map(route -> route(route, visited)).toList());
        boolean states = root.node().path("cost").hasNonNull("objective");
        return new PlanFile(
                plan, null, states ? root.get("cost").get("objective").number() : null, Map.of(), faults);
    }

    private Plan.Route route(Json route, Map<String, Integer> visited) {
        int row = solution.staffRowOf(route);
        BreakRule rule = day.staff().get(row - 1).terms().breakRule();
        List<Plan.Stop> stops = new ArrayList<>();
        List<Plan.Break> breaks = new ArrayList<>();
        for (Json location :
                NamedSolution.locationsOf(route).stream().sorted(BY_TIME).toList()) {
            if (isLunch(location)) {
                breaks.add(new Plan.Break(
                        visited.getOrDefault(knownPatient(location), Plan.Break.AT_START), start(location)));
                if (rule != null) {
                    checkLength(
                            location,
                            rule.duration(),
                            "the lunch of " + names.caregivers().get(row - 1));
                }
            } else {
                int id = solution.visitIdOf(location);
                stops.add(new Plan.Stop(id, start(location)));
                checkLength(location, day.visit(id).duration(), day.nameOf(id));
            }
        }
        return new Plan.Route(row, stops, breaks);
    }

    private String knownPatient(Json lunch) {
        String patient = NamedSolution.serviceOf(lunch).patient();
        if (names.services().stream().noneMatch(service -> service.patient().equals(patient))) {
            throw lunch.fault("the instance has no patient " + Faults.quote(patient));
        }
        return patient;
    }

    /** A longer one would hide waiting. */
    private void checkLength(Json location, long duration, String what) {
        BigDecimal length = end(location).subtract(start(location));
        if (length.setScale(Millionths.DECIMALS, RoundingMode.HALF_UP).compareTo(Millionths.decimal(duration)) != 0) {
            faults.add("duration: %s lasts %s, and must last %s"
                    .formatted(
                            Legend.printable(what),
                            Millionths.tidy(length).toPlainString(),
                            Millionths.text(duration)));
        }
    }

    private static boolean isLunch(Json location) {
        return NamedSolution.serviceOf(location).name().equals(LUNCH);
    }

    private static BigDecimal start(Json location) {
        return location.get(location.has("start_service_time") ? "start_service_time" : "arrival_time", "start_time")
                .instant();
    }

    private static BigDecimal end(Json location) {
        return location.get(location.has("end_service_time") ? "end_service_time" : "departure_time", "end_time")
                .instant();
    }

    ObjectNode toJson(PlanFile stated) {
        ObjectNode root = Json.MAPPER.createObjectNode();
        if (stated.value() != null) {
            root.putObject("cost").put("objective", stated.value()).put("violations", 0);
        }
        putComponents(root, stated);
        solution.putOrdering(root, stated.plan());
        ArrayNode all = root.putArray("routes");
        List<ObjectNode> routes = names.caregivers().stream()
                .map(name -> all.addObject().put("caregiver_id", name))
                .toList();
        for (Plan.Route route : stated.plan().routes()) {
            for (Itinerary.Step step : Itinerary.of(day, route).steps()) {
                add(routes.get(route.staffRow() - 1).withArrayProperty("locations"), step, stated.plan());
            }
        }
        return root;
    }

    /** The authors' validator refuses a solution that has a fraction among its components, so those stand apart. */
    private void putComponents(ObjectNode root, PlanFile stated) {
        ObjectNode whole = root.putObject("cost_components");
        CostFunction function = day.costFunction();
        stated.amounts().forEach((term, amount) -> {
            if (function.has(term)) {
                BigDecimal weighted = Millionths.tidy(amount.multiply(function.weight(term)));
                ObjectNode components =
                        weighted.scale() == 0 ? whole : root.withObjectProperty("fractional_cost_components");
                components.put(CostComponents.keyInSolutions(term), weighted);
            }
        });
    }

    private void add(ArrayNode locations, Itinerary.Step step, Plan plan) {
        if (!step.isBreak()) {
            solution.addVisit(locations, step);
            return;
        }
        boolean atVisit = step.place() > 1 && step.place() < day.visits().size();
        locations
                .addObject()
                .put("patient", atVisit ? names.service(step.place()).patient() : notVisited(plan))
                .put("service", LUNCH)
                .put("start_time", step.start())
                .put("end_time", step.end());
    }

    /** The format has no other way to name the departing point. */
    private String notVisited(Plan plan) {
        Set<Integer> performed = plan.performed();
        return day.realVisits().stream()
                .filter(visit -> !performed.contains(visit.id()))
                .map(visit -> names.service(visit.id()).patient())
                .findFirst()
                .orElseThrow();
    }
}
