package caresweep.format.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the word that a user may have meant. */
public final class Spelling {
    private static final int MAX_EDITS = 3;
    private static final LevenshteinDistance EDITS = new LevenshteinDistance(MAX_EDITS);

    private Spelling() {}

    /** The nearest of the words, if it is within a few slips, whatever the case and punctuation. */
    public static Optional<String> near(String word, Collection<String> words) {
        return words.stream()
                .filter(other -> !other.equals(word) && isNear(Text.key(word), Text.key(other)))
                .min(Comparator.comparing(other -> EDITS.apply(Text.key(word), Text.key(other))));
    }

    private static boolean isNear(String one, String other) {
        int edits = EDITS.apply(one, other);
        int length = Math.min(one.length(), other.length());
        return edits >= 0 && edits <= (length < 3 ? 0 : length < 5 ? 1 : length < 12 ? 2 : MAX_EDITS);
    }
}
