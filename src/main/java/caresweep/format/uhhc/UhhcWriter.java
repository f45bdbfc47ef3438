package caresweep.format.uhhc;

import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a UHHC day: its own file in today's dialect, with the travel times that the model has now. */
final class UhhcWriter {
    private UhhcWriter() {}

    static ObjectNode toJson(Instance day) throws IOException {
        ObjectNode root = (ObjectNode) Json.MAPPER.readTree(day.legend().document());
        putOrigin(root.withObjectProperty("metadata"));
        rename(root, "terminal_points", "departing_points", "central_offices");
        List<Integer> places = putTerminals(root, day);
        int id = Instance.FIRST_VISIT_ID;
        for (ObjectNode patient : objects(root, "patients")) {
            rename(patient, "required_services", "required_caregivers");
            if (!patient.hasNonNull("time_windows")) {
                patient.putArray("time_windows").add(patient.path("time_window"));
            }
            patient.put(Places.INDEX, places.size()).remove("time_window");
            places.add(id);
            id += patient.path("required_services").size();
        }
        ArrayNode rows = root.putArray("distances");
        for (int from : places) {
            ArrayNode row = rows.addArray();
            places.forEach(to -> row.add(Millionths.decimal(day.travel().between(from, to))));
        }
        return root;
    }

    /** The authors' validator needs one that it knows. These are the two that it assumes itself. */
    private static void putOrigin(ObjectNode metadata) {
        if (metadata.path("origin").asText("").isEmpty()) {
            metadata.put("origin", metadata.hasNonNull("generator_info") ? "generated" : "oldies");
        }
    }

    /** Gives the ids of their places. The model has no travel times for one that nobody uses, so that goes. */
    private static List<Integer> putTerminals(ObjectNode root, Instance day) {
        List<ObjectNode> terminals = objects(root, "terminal_points");
        JsonNode first = terminals.get(0).path("id");
        Map<String, Integer> used = new HashMap<>(day.staff().isEmpty() ? Map.of(first.asText(), 1) : Map.of());
        Iterator<StaffRow> staff = day.staff().iterator();
        for (ObjectNode caregiver : objects(root, "caregivers")) {
            StaffRow row = staff.next();
            rename(caregiver, "departing_point", "starting_point_id");
            caregiver.remove(Places.INDEX);
            caregiver.putIfAbsent("departing_point", first);
            used.put(caregiver.path("departing_point").asText(), day.startOf(row));
            if (caregiver.hasNonNull("arrival_point")) {
                used.put(caregiver.path("arrival_point").asText(), day.endOf(row));
            }
        }
        List<Integer> places = new ArrayList<>();
        ArrayNode kept = root.putArray("terminal_points");
        for (ObjectNode terminal : terminals) {
            Integer id = used.get(terminal.path("id").asText());
            if (id != null) {
                kept.add(terminal.put(Places.INDEX, places.size()));
                places.add(id);
            }
        }
        return places;
    }

    private static List<ObjectNode> objects(ObjectNode parent, String key) {
        return parent.path(key).valueStream().map(ObjectNode.class::cast).toList();
    }

    /** As in reading, the first of the keys that has a value counts. */
    private static void rename(ObjectNode object, String key, String... older) {
        Optional<JsonNode> value = Stream.concat(Stream.of(key), Stream.of(older))
                .filter(object::hasNonNull)
                .findFirst()
                .map(object::get);
        object.remove(List.of(older)).remove(key);
        value.ifPresent(node -> object.set(key, node));
    }
}
