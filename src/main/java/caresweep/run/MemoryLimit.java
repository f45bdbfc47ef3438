package caresweep.run;

import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import java.io.Serializable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The most memory that the processes of an external solver may hold together. */
public record MemoryLimit(long megabytes) implements Serializable {
    private static final long PER_GIGABYTE = 1024;
    private static final Pattern SIZE =
            Pattern.compile("(\\d{1,7}(?:\\.\\d{1,6})?) ?([mg])(?:i?b)?", Pattern.CASE_INSENSITIVE);

    public static MemoryLimit parse(String text) {
        Matcher size = SIZE.matcher(text);
        long megabytes = size.matches()
                ? Math.round(
                        Double.parseDouble(size.group(1)) * (size.group(2).equalsIgnoreCase("g") ? PER_GIGABYTE : 1))
                : 0;
        if (megabytes == 0) {
            throw new BadInputException("'" + text + "' is no memory limit; write it as 500MB or 4GB");
        }
        return new MemoryLimit(megabytes);
    }

    public long bytes() {
        return megabytes * Text.MEGABYTE;
    }

    /** Run ids are made from this. */
    @Override
    public String toString() {
        return megabytes % PER_GIGABYTE == 0 ? megabytes / PER_GIGABYTE + "GB" : megabytes + "MB";
    }
}
