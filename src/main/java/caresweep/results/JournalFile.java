package caresweep.results;

import caresweep.model.Legend;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ObjIntConsumer;

/**
 * What reading a file of the journal has met beside its runs.
 *
 * @param damage for each line that cannot be read, its place and the cause
 * @param unknown the fields that no table of this release has
 */
public record JournalFile(List<String> damage, Set<String> unknown) {
    /** How much of each line is read. */
    public enum Depth {
        WHOLE,
        /** The row of the runs table alone, which is several times faster, and misses damage further on. */
        HEAD
    }

    /** Shows each sound run to {@code runs}, with the number of its line. */
    public static JournalFile read(Location file, Depth depth, ObjIntConsumer<RunRows> runs) {
        JournalFile found = new JournalFile(new ArrayList<>(), new TreeSet<>());
        byte[] bytes = file.bytes();
        // Only to find the line breaks, which a string does many bytes at a time.
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        for (int from = 0, line = 1; from < bytes.length; line++) {
            int end = text.indexOf('\n', from);
            int to = end < 0 ? bytes.length : end;
            try {
                if (to > from) {
                    runs.accept(JournalLine.read(bytes, from, to, depth, found.unknown), line);
                }
            } catch (IOException e) {
                String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
                found.damage.add("%s, line %s: %s".formatted(file, line, Legend.printable(String.valueOf(cause))));
            }
            from = to + 1;
        }
        return found;
    }
}
