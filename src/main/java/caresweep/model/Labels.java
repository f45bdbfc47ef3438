package caresweep.model;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Who and what a planner's files say that a day is about.
 *
 * @param caregivers the names, by staff row from 1
 * @param clients by visit id
 * @param care the kind of care, by visit id
 */
public record Labels(Map<Integer, String> caregivers, Map<Integer, String> clients, Map<Integer, String> care)
        implements Serializable {
    public static final Labels NONE = new Labels(Map.of(), Map.of(), Map.of());

    public Labels {
        caregivers = IdMap.copyOf(caregivers);
        clients = IdMap.copyOf(clients);
        care = IdMap.copyOf(care);
    }

    /** As in "Shower at C-104"; empty for a visit without labels. */
    public Optional<String> describe(int id) {
        String text = Stream.of(care.get(id), clients.get(id))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" at "));
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}
