package caresweep.external;

import caresweep.run.MemoryLimit;
import caresweep.run.TimeLimit;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What each run of an external solver may take. */
public record Limits(TimeLimit time, @Nullable MemoryLimit memory) implements Serializable {
    /** As a job file has them. */
    Map<String, String> keys() {
        Map<String, String> keys = new LinkedHashMap<>(Map.of("time_limit", time.toString()));
        if (memory != null) {
            keys.put("memory_limit", memory.toString());
        }
        return keys;
    }
}
