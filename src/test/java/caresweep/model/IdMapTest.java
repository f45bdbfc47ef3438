package caresweep.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

class IdMapTest {
    private final Map<Integer, String> sorted = new TreeMap<>(Map.of(200, "Wash", 3, new String("Wash"), 17, "Meal"));
    private final Map<Integer, String> map = IdMap.copyOf(Map.copyOf(sorted));

    /** Result folders hold hashes of that text. */
    @Test
    void itEqualsASortedMapAndReadsTheSame() {
        assertThat(map).isEqualTo(sorted).hasSameHashCodeAs(sorted).hasToString(sorted.toString());
        assertThat(map.get(4)).isNull();
    }

    @Test
    void aCopyFromAnotherProcessSharesItsTexts() {
        IdMap<String> received = SerializationUtils.roundtrip((IdMap<String>) map);
        assertThat(received.get(3)).isSameAs(map.get(200));
    }
}
