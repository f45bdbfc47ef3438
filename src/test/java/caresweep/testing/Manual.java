package caresweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The examples and tables of the manual, as they stand in its pages. */
public final class Manual {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");

    private Manual() {}

    public static String page(String path) {
        try {
            return Files.readString(Path.of(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The fenced blocks of a language, of which there must be some. "" is for those that name none. */
    public static List<String> blocks(String path, String language) {
        List<String> blocks = BLOCK.matcher(page(path))
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
        assertThat(blocks).as("%s blocks in %s", language, path).isNotEmpty();
        return blocks;
    }

    public static String block(String path, String language, String containing) {
        return blocks(path, language).stream()
                .filter(block -> block.contains(containing))
                .findFirst()
                .orElseThrow();
    }
}
