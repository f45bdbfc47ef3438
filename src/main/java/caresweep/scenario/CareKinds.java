package caresweep.scenario;

import caresweep.model.Instance;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The kinds of care that a value of {@link Axis#SPLIT_CARE} names. Only their letters and digits count, in any case. */
public record CareKinds(List<String> names) {
    /** None stands for all visits. */
    public static CareKinds of(String value) {
        return new CareKinds(
                value.equals(Axis.AS_IS)
                        ? List.of()
                        : Arrays.stream(value.split("\\+", -1))
                                .map(String::strip)
                                .toList());
    }

    /** A label as a value must spell it; empty for one without a letter or digit. */
    public static Optional<String> spelling(String label) {
        return Optional.of(label.replaceAll("[+\\s\\p{C}\\p{Z}]+", " ").strip())
                .filter(name -> !key(name).isEmpty());
    }

    static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    public boolean isAll() {
        return names.isEmpty();
    }

    public boolean has(String label) {
        return isAll() || names.stream().map(CareKinds::key).anyMatch(key(label)::equals);
    }

    public boolean hasAllOf(CareKinds other) {
        return isAll() || (!other.isAll() && other.names.stream().allMatch(this::has));
    }

    public boolean hasVisit(int id, Instance day) {
        return has(day.legend().labels().care().getOrDefault(id, ""));
    }

    /** Those of the names that are none of these labels. */
    public List<String> notAmong(Collection<String> labels) {
        Set<String> known = labels.stream().map(CareKinds::key).collect(Collectors.toSet());
        return names.stream().filter(name -> !known.contains(key(name))).toList();
    }
}
