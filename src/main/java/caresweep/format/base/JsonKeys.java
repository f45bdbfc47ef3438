package caresweep.format.base;

import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.format.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Names the keys that nothing reads, in those objects of a JSON file that may have keys of the user's own. */
public final class JsonKeys {
    private static final List<String> RULES = List.of("cost_components", "time_window_met");
    private static final List<String> METADATA =
            List.of("cost_components", "time_window_met", "origin", "horizon", "generator_info");

    private JsonKeys() {}

    /** A rule's key that is misspelt is a fault, since the day would be solved without the rule. */
    public static void checkUhhcMetadata(Json metadata, Faults faults) {
        List<String> warnings = new ArrayList<>();
        for (String key : metadata.keysOtherThan(METADATA)) {
            Optional<String> rule = Spelling.near(key, RULES).filter(near -> !metadata.has(near));
            if (rule.isPresent()) {
                faults.add(metadata.file(), metadata.unknown(key, rule.get()));
            } else {
                warnings.add(ignored(metadata, key, METADATA));
            }
        }
        faults.warnOfEach(warnings);
        if (metadata.node().path("time_window_met").isNull()) {
            faults.warn(metadata.place()
                    + ": \"time_window_met\" is null, and is read as at_service_start; write that, or at_service_end");
        }
    }

    /** A Udine file has no rules there, but a UHHC file with a slip in its keys can pass for one. */
    public static void checkUdineMetadata(Json root, Faults faults) {
        for (Json metadata : at(root, "metadata").toList()) {
            for (String key : metadata.keys()) {
                (RULES.contains(key) ? Optional.of(key) : Spelling.near(key, RULES))
                        .ifPresent(rule -> faults.warn(
                                "%s: the key %s is ignored; \"%s\" is a rule of UHHC days, and a file without \"cost_components\" is a Udine day"
                                        .formatted(metadata.place(), Faults.quote(key), rule)));
            }
        }
    }

    /** For windows, shifts and distances that are written as objects. */
    public static void checkRanges(Json root, Faults faults) {
        Stream<Json> periods = Stream.concat(
                at(root, "caregivers").flatMap(caregiver -> at(caregiver, "working_shift")),
                at(root, "patients")
                        .flatMap(patient -> Stream.concat(at(patient, "time_window"), at(patient, "time_windows"))));
        Stream<Json> lags = at(root, "patients")
                .flatMap(patient -> at(patient, "synchronization"))
                .flatMap(tie -> at(tie, "distance"));
        faults.warnOfEach(Stream.concat(
                        periods.flatMap(period -> ignored(period, List.of("start", "end"))),
                        lags.flatMap(lag -> ignored(lag, List.of("min", "max"))))
                .toList());
    }

    public static void checkOffice(Json office, Faults faults) {
        faults.warnOfEach(ignored(office, List.of("id")).toList());
    }

    /** A solver may add keys of its own to a plan, so only those are named that look like one that is absent. */
    public static void checkPlan(Json root, Faults faults) {
        faults.warnOfEach(Stream.of(
                        misspelt(root, List.of("objective", "value", "cost")),
                        at(root, "cost").flatMap(cost -> misspelt(cost, List.of("objective"))),
                        at(root, "routes").flatMap(route -> misspelt(route, List.of("breaks"))))
                .flatMap(warnings -> warnings)
                .toList());
    }

    private static Stream<String> misspelt(Json object, List<String> optional) {
        List<String> absent = optional.stream().filter(key -> !object.has(key)).toList();
        return object.keysOtherThan(optional).stream()
                .filter(key -> Spelling.near(key, absent).isPresent())
                .map(key -> ignored(object, key, absent));
    }

    private static Stream<String> ignored(Json object, List<String> known) {
        return object.keysOtherThan(known).stream().map(key -> ignored(object, key, known));
    }

    private static String ignored(Json object, String key, List<String> known) {
        return "%s: the key %s is ignored%s"
                .formatted(
                        object.place(),
                        Faults.quote(key),
                        Spelling.near(key, known)
                                .map(near -> "; did you mean \"" + near + "\"?")
                                .orElse(""));
    }

    /** The object under a key, or those in the list there. The reader names whatever else it finds. */
    private static Stream<Json> at(Json parent, String key) {
        if (!parent.has(key)) {
            return Stream.of();
        }
        Json value = parent.get(key);
        return (value.node().isArray() ? value.list().stream() : Stream.of(value))
                .filter(item -> item.node().isObject());
    }
}
