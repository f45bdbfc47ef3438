package caresweep.format.udine;

import caresweep.format.text.Json;
import caresweep.format.text.Markers;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Writes a Udine day: its own file, ids and locations and all, with the times that the model has now. */
final class UdineWriter {
    private UdineWriter() {}

    static ObjectNode toJson(Instance instance) throws IOException {
        ObjectNode root = (ObjectNode) Json.MAPPER.readTree(instance.legend().document());
        List<Integer> places = new ArrayList<>(List.of(1));
        Iterator<Visit> visits = instance.realVisits().iterator();
        Iterator<Dependency> pairs = instance.dependencies().iterator();
        for (JsonNode patient : root.withArrayProperty("patients")) {
            List<Visit> own = new ArrayList<>();
            for (JsonNode need : patient.path("required_caregivers")) {
                own.add(visits.next());
                ((ObjectNode) need).put("duration", time(own.get(own.size() - 1).duration()));
            }
            ((ObjectNode) patient)
                    .putArray("time_window")
                    .add(time(own.get(0).earliest()))
                    .add(time(own.get(0).latest()));
            if (own.size() == 2) {
                putLag(
                        (ObjectNode) patient.path("synchronization"),
                        pairs.next().forward());
            }
            places.add(own.get(0).id());
        }
        ArrayNode rows = root.putArray("distances");
        for (int from : places) {
            ArrayNode row = rows.addArray();
            places.forEach(to -> row.add(time(instance.travel().between(from, to))));
        }
        return root;
    }

    private static void putLag(ObjectNode synchronization, Dependency.Lag lag) {
        if (synchronization.path("type").asText().equals("sequential")) {
            synchronization.putArray("distance").add(time(lag.min())).add(time(lag.max()));
        }
    }

    private static BigDecimal time(long millionths) {
        return new BigDecimal(millionths == Millionths.OPEN ? Markers.OPEN : Millionths.text(millionths));
    }
}
