package caresweep.format.text;

import caresweep.model.BadInputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the word that a user may have meant. */
public final class Spelling {
    private static final int MAX_EDITS = 3;
    private static final LevenshteinDistance EDITS = new LevenshteinDistance(MAX_EDITS);

    private static final int MAX_LISTED = 30;

    private Spelling() {}

    /** The nearest of the words, if it is within a few slips, whatever the case and punctuation. */
    public static Optional<String> near(String word, Collection<String> words) {
        return words.stream()
                .filter(other -> !other.equals(word) && isNear(Text.key(word), Text.key(other)))
                .min(Comparator.comparing(other -> EDITS.apply(Text.key(word), Text.key(other))));
    }

    /** To end a message with, as in "; did you mean 'Nurse 1'?"; empty if no word is near. */
    public static String hint(String word, Collection<String> words) {
        return near(word, words)
                .map(other -> "; did you mean " + Faults.quote(other) + "?")
                .orElse("");
    }

    private static boolean isNear(String one, String other) {
        int edits = EDITS.apply(one, other);
        int length = Math.min(one.length(), other.length());
        return edits >= 0 && edits <= (length < 3 ? 0 : length < 5 ? 1 : length < 12 ? 2 : MAX_EDITS);
    }

    /** The known word that a text is, whatever its case and punctuation; else a fault that suggests the nearest. */
    public static String oneOf(String text, String kind, List<String> known) {
        if (known.contains(text)) {
            return text;
        }
        String key = Text.key(text);
        String brief = key.substring(0, Math.min(key.length(), 100));
        String nearest = Collections.min(
                known,
                Comparator.comparing(
                        word -> LevenshteinDistance.getDefaultInstance().apply(brief, Text.key(word))));
        if (!Text.key(nearest).equals(key)) {
            throw new BadInputException("unknown %s %s; did you mean '%s'? %s"
                    .formatted(
                            kind,
                            Faults.quote(text),
                            nearest,
                            known.size() > MAX_LISTED
                                    ? "The manual lists them all"
                                    : "Known here: " + String.join(", ", known)));
        }
        return nearest;
    }

    /** The same among constants, by their texts. */
    public static <T> T constant(String text, String kind, T[] constants) {
        List<String> names = Arrays.stream(constants).map(String::valueOf).toList();
        return constants[names.indexOf(oneOf(text, kind, names))];
    }
}
