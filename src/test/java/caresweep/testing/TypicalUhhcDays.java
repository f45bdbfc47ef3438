package caresweep.testing;

import caresweep.format.text.Json;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Days like the published ones of the UHHC format, with a caregiver for every six patients. */
public final class TypicalUhhcDays {
    private final Random random;
    private final ObjectNode root = Json.MAPPER.createObjectNode();

    private TypicalUhhcDays(long seed, int patients, boolean lunches) {
        random = new Random(seed * 7919);
        root.putArray("terminal_points").addObject().put("id", "d");
        root.putObject("lunch_breaks").put("start", 180).put("end", 360).put("min_duration", 30);
        Stream.of("a", "b")
                .forEach(name -> root.withArrayProperty("services").addObject().put("id", name));
        IntStream.range(0, patients / 6).forEach(number -> addCaregiver(number, lunches));
        IntStream.range(0, patients).forEach(number -> addPatient(number, lunches));
        addDistances(patients + 1);
    }

    /** With lunches, optional patients, soft windows and a price on idle time. */
    public static String withLunches(long seed, int patients) {
        ObjectNode day = new TypicalUhhcDays(seed, patients, true).root;
        day.putObject("metadata")
                .putObject("cost_components")
                .put("travel_time", 5)
                .put("total_tardiness", 4)
                .put("highest_tardiness", 3)
                .put("total_waiting_time", 4)
                .put("total_extra_time", 6)
                .put("max_idle_time", 20)
                .put("optional_patients", 150)
                .put("missed_lunch_break", 60);
        return day.toString();
    }

    /** With two hard windows for each patient, and a price on waiting and on unequal work. */
    public static String withTwoWindows(long seed, int patients) {
        ObjectNode day = new TypicalUhhcDays(seed, patients, false).root;
        day.putObject("metadata")
                .put("origin", "bazirha")
                .putObject("cost_components")
                .put("travel_time", 1)
                .put("total_tardiness", "HARD")
                .put("total_extra_time", "HARD")
                .put("total_waiting_time", 1)
                .put("workload_balance", 1);
        return day.toString();
    }

    private void addCaregiver(int number, boolean lunches) {
        ObjectNode caregiver = root.withArrayProperty("caregivers")
                .addObject()
                .put("id", "c" + number)
                .put("lunch_break", lunches);
        caregiver.putArray("working_shift").add(0).add(540);
        caregiver.putArray("abilities").add("a").add("b");
    }

    private void addPatient(int number, boolean lunches) {
        ObjectNode patient = root.withArrayProperty("patients")
                .addObject()
                .put("id", "p" + number)
                .put("optional", lunches && number % 5 == 1);
        int opens = random.nextInt(lunches ? 420 : 180);
        ArrayNode windows = patient.putArray("time_windows");
        windows.addArray().add(opens).add(opens + 60);
        if (!lunches) {
            windows.addArray().add(opens + 220).add(opens + 280);
        }
        for (String service : number % 4 == 0 ? List.of("a", "b") : List.of("a")) {
            patient.withArrayProperty("required_services")
                    .addObject()
                    .put("service", service)
                    .put("duration", 15 + random.nextInt(30));
        }
        patient.putObject("synchronization").put("type", number % 8 == 0 ? "simultaneous" : "independent");
    }

    private void addDistances(int places) {
        int[] x = random.ints(places, 0, 40).toArray();
        int[] y = random.ints(places, 0, 40).toArray();
        for (int from = 0; from < places; from++) {
            ArrayNode row = root.withArrayProperty("distances").addArray();
            for (int to = 0; to < places; to++) {
                row.add((int) Math.ceil(Math.hypot(x[from] - x[to], y[from] - y[to])));
            }
        }
    }
}
