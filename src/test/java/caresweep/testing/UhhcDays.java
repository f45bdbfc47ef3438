package caresweep.testing;

import caresweep.Solver;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Days in the UHHC format. */
public final class UhhcDays {
    /** It has every feature and every term. */
    public static final String JSON = """
            {"metadata": {"origin": "generated", "time_window_met": "at_service_end", "cost_components": {
               "travel_time": 1, "total_tardiness": 2, "highest_tardiness": 3, "total_waiting_time": 5, "max_waiting_time": 7,
               "total_extra_time": 11, "max_idle_time": 13, "working_time": 0.5, "workload_balance": 17, "qualification": 19,
               "incompabilities": 23, "caregiver_preferences": 29, "optional_patients": 31, "missed_lunch_break": 37}},
             "distances": [[0, 4, 10, 20, 9], [4, 0, 6, 15, 9], [10, 6, 0, 5, 9], [20, 15, 5, 0, 9], [9, 9, 9, 9, 0]],
             "terminal_points": [{"id": "d0", "distance_matrix_index": 0, "location": [11.3, 53.8]}, {"id": "d1", "distance_matrix_index": 1}],
             "services": [{"id": "wash", "type": "t0", "default_duration": 20}, {"id": "nurse", "default_duration": 10}],
             "lunch_breaks": {"start": 50, "end": 120, "min_duration": 30},
             "caregivers": [
               {"id": "c1", "abilities": ["wash"], "departing_point": "d0", "working_shift": {"start": 0, "end": 150}, "lunch_break": true},
               {"id": "c2", "abilities": ["nurse"], "departing_point": "d1", "arrival_point": "d0", "working_shift": [10, 100]},
               {"id": "c3", "abilities": ["wash"], "departing_point": "d1", "arrival_point": "d0", "working_shift": [0, 90], "lunch_break": true}],
             "patients": [
               {"id": "p1", "distance_matrix_index": 2, "location": [11.4, 53.9], "time_windows": [{"start": 20, "end": 45}],
                "required_services": [{"service": "wash"}, {"service": "nurse", "duration": 15}],
                "synchronization": {"type": "sequential", "distance": {"min": 10, "max": 20}}, "preferred_caregivers": ["c1"]},
               {"id": "p2", "distance_matrix_index": 3, "time_windows": [[0, 30], [110, 125]],
                "required_services": [{"service": "nurse"}], "incompatible_caregivers": ["c1"]},
               {"id": "p3", "distance_matrix_index": 4, "time_windows": [[0, 300]], "optional": true,
                "required_services": [{"service": "wash"}, {"service": "nurse"}], "synchronization": {"type": "independent"}}]}
            """;

    public static final String SOLUTION = """
            {"routes": [
              {"caregiver_id": "c1", "locations": [
                {"patient": "p1", "service": "wash", "arrival_time": 22, "departure_time": 42},
                {"patient": "p2", "service": "nurse", "arrival_time": 121, "departure_time": 131},
                {"patient": "p2", "service": "lunch_break", "start_time": 60, "end_time": 90}]},
              {"caregiver_id": "c2", "locations": [{"patient": "p1", "service": "nurse", "arrival_time": 35, "departure_time": 50}]},
              {"caregiver_id": "c3"}]}
            """;

    private static final List<String> TERMS = List.of(
            "travel_time",
            "total_tardiness",
            "highest_tardiness",
            "total_waiting_time",
            "max_waiting_time",
            "total_extra_time",
            "max_idle_time",
            "working_time",
            "workload_balance",
            "qualification",
            "incompabilities",
            "caregiver_preferences",
            "optional_patients",
            "missed_lunch_break");

    private final Random random;
    private final int caregivers;
    private final int span;
    private final ObjectNode root = Json.MAPPER.createObjectNode();

    private UhhcDays(long seed, int caregivers, int span) {
        random = new Random(seed * 7919);
        this.caregivers = caregivers;
        this.span = span;
    }

    public static Instance read(String json, Path folder) {
        try {
            return Solver.read(Files.writeString(folder.resolve("day.json"), json));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A day of a few time units for each service, with random features and with random terms, some of them hard. */
    public static String random(long seed, int services, int caregivers) {
        UhhcDays day = new UhhcDays(seed, caregivers, 4 * services / caregivers);
        day.addMetadata();
        day.addCaregivers();
        day.addDistances(day.addPatients(services));
        return day.root.toString();
    }

    private void addMetadata() {
        ObjectNode weights = root.putObject("metadata")
                .put("origin", random.nextInt(4) == 0 ? "bazirha" : "generated")
                .put("time_window_met", random.nextBoolean() ? "at_service_start" : "at_service_end")
                .putObject("cost_components");
        for (String term : TERMS) {
            if (random.nextInt(20) == 0) {
                weights.put(term, "HARD");
            } else if (random.nextBoolean()) {
                weights.put(term, random.nextInt(term.endsWith("time") ? 5 : 12));
            }
        }
        Stream.of("a", "b")
                .forEach(name -> root.withArrayProperty("services")
                        .addObject()
                        .put("id", name)
                        .put("default_duration", 1));
        Stream.of(0, 1)
                .forEach(index -> root.withArrayProperty("terminal_points")
                        .addObject()
                        .put("id", "d" + index)
                        .put("distance_matrix_index", index));
        root.putObject("lunch_breaks")
                .put("start", span / 2)
                .put("end", span / 2 + 1)
                .put("min_duration", 1);
    }

    private void addCaregivers() {
        for (int i = 0; i < caregivers; i++) {
            ObjectNode caregiver = root.withArrayProperty("caregivers")
                    .addObject()
                    .put("id", "c" + i)
                    .put("departing_point", "d" + random.nextInt(2))
                    .put("arrival_point", "d" + random.nextInt(2))
                    .put("lunch_break", i % 2 == 0 && random.nextBoolean());
            caregiver.putArray("working_shift").add(random.nextInt(2)).add(span + random.nextInt(span));
            Stream.of("a", "b").limit(random.nextInt(4) == 0 ? 1 : 2).forEach(caregiver.putArray("abilities")::add);
        }
    }

    /** Gives the number of places. */
    private int addPatients(int services) {
        int place = 2;
        for (int left = services; left > 0; place++) {
            ObjectNode patient = root.withArrayProperty("patients")
                    .addObject()
                    .put("id", "p" + place)
                    .put("distance_matrix_index", place)
                    .put("optional", random.nextInt(3) == 0);
            int opens = random.nextInt(span - 1);
            patient.putArray("time_windows").addArray().add(opens).add(opens + 1 + random.nextInt(3));
            if (random.nextInt(4) == 0) {
                patient.withArrayProperty("time_windows")
                        .addArray()
                        .add(opens + 3)
                        .add(opens + 5);
            }
            for (String service : left > 1 && random.nextBoolean() ? List.of("a", "b") : List.of("a")) {
                patient.withArrayProperty("required_services")
                        .addObject()
                        .put("service", service)
                        .put("duration", 1 + random.nextInt(2));
                left--;
            }
            patient.putObject("synchronization")
                    .put(
                            "type",
                            List.of("independent", "simultaneous", "sequential").get(random.nextInt(3)))
                    .putArray("distance")
                    .add(1)
                    .add(2);
            Stream.of("preferred_caregivers", "incompatible_caregivers")
                    .filter(key -> random.nextInt(5) == 0)
                    .forEach(key -> patient.putArray(key).add("c" + random.nextInt(caregivers)));
        }
        return place;
    }

    private void addDistances(int places) {
        for (int from = 0; from < places; from++) {
            ArrayNode row = root.withArrayProperty("distances").addArray();
            for (int to = 0; to < places; to++) {
                row.add(from == to ? 0 : 1 + random.nextInt(2));
            }
        }
    }
}
