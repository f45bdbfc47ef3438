package caresweep.sweep;

import java.util.HashMap;
import java.util.Map;

/** Keeps run ids apart where a job has the same day, or the same settings, under two names. */
final class DistinctKeys {
    private final Map<String, Integer> seen = new HashMap<>();

    String distinct(String key) {
        int count = seen.merge(key, 1, Integer::sum);
        return count == 1 ? key : key + " #" + count;
    }
}
