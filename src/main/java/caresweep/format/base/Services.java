package caresweep.format.base;

import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The services of a JSON day. Each distinct set of them that a caregiver is able to give is a type. */
public final class Services {
    private final Map<String, Json> byName = new HashMap<>();
    private final List<Set<String>> skillSets = new ArrayList<>();

    public void add(Json service) {
        byName.put(service.newId(byName.keySet()), service);
    }

    public String name(Json name) {
        if (!byName.containsKey(name.text())) {
            throw name.fault(Faults.quote(name.text()) + " is an unknown service; add it to \"services\"");
        }
        return name.text();
    }

    public int typeOf(Json caregiver) {
        Set<String> skills =
                caregiver.get("abilities").list().stream().map(this::name).collect(Collectors.toSet());
        if (!skillSets.contains(skills)) {
            skillSets.add(skills);
        }
        return skillSets.indexOf(skills) + 1;
    }

    /** Those of the caregivers so far. */
    public List<Integer> types() {
        return IntStream.rangeClosed(1, skillSets.size()).boxed().toList();
    }

    public Set<Integer> typesAbleTo(String service) {
        return types().stream()
                .filter(type -> skillSets.get(type - 1).contains(service))
                .collect(Collectors.toSet());
    }

    public long usualDuration(String service) {
        return Objects.requireNonNull(byName.get(service))
                .get("default_duration")
                .time();
    }
}
