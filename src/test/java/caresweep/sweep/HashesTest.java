package caresweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Splitting;
import caresweep.model.TravelMatrix;
import caresweep.scenario.Generator;
import caresweep.testing.UdineDay;
import caresweep.testing.UhhcDays;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * A field that the hash forgets would let a sweep reuse stale runs. The fields are found by reflection, new ones too.
 */
class HashesTest {
    /** The legend is only spelling, and an id is a visit's place in the list. */
    private static final Pattern EXEMPT = Pattern.compile("\\.legend.*|\\.visits\\[]\\.id");

    private static final Instance FOUR_FILES = Generator.generate(10, 1);

    @TempDir
    Path folder;

    private Instance udine() throws IOException {
        return Solver.read(Files.writeString(folder.resolve("day.json"), UdineDay.JSON));
    }

    @Test
    void everyFieldReachesTheHash() throws IOException {
        Set<String> changed = new TreeSet<>();
        for (Instance day : List.of(
                FOUR_FILES,
                udine(),
                FOUR_FILES.withSplitting(Splitting.ALL),
                Solver.read(Path.of("jobs/working-day")),
                UhhcDays.read(UhhcDays.JSON, folder))) {
            variants(day, "").forEach((field, other) -> {
                assertThat(Hashes.of((Instance) other)).as(field).isNotEqualTo(Hashes.of(day));
                changed.add(field);
            });
        }
        assertThat(changed)
                .contains(
                        ".visits[].relaxed",
                        ".visits[].terms.windows[].closes",
                        ".visits[].terms.excluded",
                        ".staff[].terms.breakRule.latest",
                        ".variant.duty",
                        ".dependencies[].backward.fixed",
                        ".variant.costFunction.weights{}",
                        ".names.services[].patient");
    }

    @Test
    void storedHashesStayAndTheLegendDoesNotCount() throws IOException {
        assertThat(Hashes.of(Solver.read(Path.of("jobs/days/day-1")))).isEqualTo("58828ed6a99087e8");
        assertThat(Hashes.of(udine())).isEqualTo("2be215aa957e6e80");
        assertThat(Hashes.of(FOUR_FILES.withLegend(Legend.NONE.withClock(true))))
                .isEqualTo(Hashes.of(FOUR_FILES));
    }

    /** By field: the value with that one field changed. */
    private static Map<String, Object> variants(Object value, String field) {
        Map<String, Object> variants = new TreeMap<>();
        if (value == null || EXEMPT.matcher(field).matches()) {
            return variants;
        }
        if (value instanceof Record whole) {
            RecordComponent[] components = whole.getClass().getRecordComponents();
            Object[] parts = Arrays.stream(components)
                    .map(component -> ReflectionSupport.invokeMethod(component.getAccessor(), whole))
                    .toArray();
            IntStream.range(0, parts.length)
                    .forEach(i -> variants(parts[i], field + "." + components[i].getName())
                            .forEach((inner, part) -> variants.put(inner, rebuilt(whole, parts, i, part))));
        } else if (value instanceof List<?> list) {
            IntStream.range(0, list.size())
                    .forEach(i -> variants(list.get(i), field + "[]").forEach((inner, item) -> {
                        List<Object> copy = new ArrayList<>(list);
                        copy.set(i, item);
                        variants.put(inner, copy);
                    }));
        } else if (value instanceof Map<?, ?> map) {
            variants.put(
                    field + "{}",
                    map.entrySet().stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, entry -> another(entry.getValue()))));
        } else {
            if (!Set.of().equals(value)) {
                variants.put(field, another(value));
            }
        }
        return variants;
    }

    private static Object rebuilt(Record whole, Object[] parts, int place, Object part) {
        Object[] arguments = parts.clone();
        arguments[place] = part;
        Class<?>[] types = Arrays.stream(whole.getClass().getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return whole.getClass().getDeclaredConstructor(types).newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object another(Object value) {
        if (value instanceof Integer number) {
            return number + 1;
        }
        if (value instanceof Long number) {
            return number + 1;
        }
        if (value instanceof Boolean flag) {
            return !flag;
        }
        if (value instanceof String text) {
            return text + "x";
        }
        if (value instanceof Set<?> set) {
            return set.stream().map(HashesTest::another).collect(Collectors.toSet());
        }
        if (value instanceof Enum<?> constant) {
            Object[] all = constant.getDeclaringClass().getEnumConstants();
            return all[(constant.ordinal() + 1) % all.length];
        }
        assertThat(value).as("a type that this test cannot change yet").isInstanceOf(TravelMatrix.class);
        return ((TravelMatrix) value).map(leg -> leg + 1);
    }
}
