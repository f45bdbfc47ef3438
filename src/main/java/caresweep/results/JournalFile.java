package caresweep.results;

import caresweep.model.Legend;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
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
    /** Shows each sound run to {@code runs}, with the number of its line. */
    public static JournalFile read(Location file, ObjIntConsumer<RunRows> runs) {
        JournalFile found = new JournalFile(new ArrayList<>(), new TreeSet<>());
        byte[] bytes = file.bytes();
        for (int from = 0, line = 1; from < bytes.length; line++) {
            int to = from;
            while (to < bytes.length && bytes[to] != '\n') {
                to++;
            }
            try {
                if (to > from) {
                    runs.accept(JournalLine.read(bytes, from, to, found.unknown), line);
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
