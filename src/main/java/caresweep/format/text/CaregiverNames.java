package caresweep.format.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the staff rows that names stand for. Letter case decides only where two names differ in nothing else. */
public final class CaregiverNames {
    private final Map<String, List<Integer>> rowsByName = new LinkedHashMap<>();

    /** {@code names} are by staff row. */
    public CaregiverNames(Map<Integer, String> names) {
        new TreeMap<>(names)
                .forEach((row, name) -> rowsByName
                        .computeIfAbsent(Text.evenName(name), key -> new ArrayList<>())
                        .add(row));
    }

    /** None if nobody has that name. */
    public List<Integer> rowsOf(String name) {
        String wanted = Text.evenName(name);
        List<Integer> exact = rowsByName.get(wanted);
        if (exact != null) {
            return exact;
        }
        List<String> alike =
                rowsByName.keySet().stream().filter(wanted::equalsIgnoreCase).toList();
        return alike.size() == 1 ? rowsByName.getOrDefault(alike.get(0), List.of()) : List.of();
    }

    /** The items of a list. A name may have blanks and commas in it, so commas separate only where that is no name. */
    public List<String> itemsOf(String list) {
        return pieces(list, "[;|]").flatMap(item -> pieces(item, ",")).toList();
    }

    private Stream<String> pieces(String text, String separator) {
        return rowsOf(text).isEmpty()
                ? Arrays.stream(text.split(separator)).map(Text::trim).filter(piece -> !piece.isEmpty())
                : Stream.of(text);
    }

    /** As in "; did you mean 'Nurse 1'?", or empty. */
    public String hint(String name) {
        return Spelling.hint(name, rowsByName.keySet());
    }
}
