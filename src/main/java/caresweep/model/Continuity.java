package caresweep.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Counts the different caregivers that each client sees in a day. */
public final class Continuity {
    private final Map<String, Set<Object>> seen = new HashMap<>();

    /** {@code caregiver} is anything that tells the caregivers of the day apart. */
    public void add(String client, Object caregiver) {
        seen.computeIfAbsent(client, name -> new HashSet<>()).add(caregiver);
    }

    /** The mean over the clients; NaN if there are none. */
    public double caregiversPerClient() {
        return seen.values().stream().mapToInt(Set::size).average().orElse(Double.NaN);
    }
}
