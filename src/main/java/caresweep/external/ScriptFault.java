package caresweep.external;

import caresweep.run.SolverFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;

/** What an editor on Windows does to a script. It cannot be seen in the file, nor in what the system says of it. */
final class ScriptFault {
    private static final int HEAD_BYTES = 1 << 16;

    /** Marks of UTF-8 and UTF-16, as their bytes read one by one. */
    private static final Pattern MARK = Pattern.compile("\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF");

    private static final Pattern SHELL = Pattern.compile("#![^\\r\\n]*\\b(ba|da|k|z)?sh\\b");

    private ScriptFault() {}

    /**
     * Why a solver may have failed. Python and its like read such files well, so a script counts only if a shell reads it,
     * if it is the program itself, or if some program could not be started.
     */
    static Optional<String> behind(Path program, List<SolverFile> files, boolean started) {
        return in(String.valueOf(program.getFileName()), () -> Files.newInputStream(program), true)
                .or(() -> files.stream()
                        .flatMap(file -> in(file.name(), file::open, !started).stream())
                        .findFirst());
    }

    /** {@code isRun} says whether the system reads its first line. */
    private static Optional<String> in(String name, IOSupplier<InputStream> file, boolean isRun) {
        String head = head(file);
        boolean isMarked = MARK.matcher(head).lookingAt();
        String text = isMarked ? MARK.matcher(head).replaceFirst("").replace("\0", "") : head;
        boolean forShell = name.endsWith(".sh") || SHELL.matcher(text).lookingAt();
        if (!forShell && !(isRun && text.startsWith("#!"))) {
            return Optional.empty();
        }
        int end = text.indexOf('\r');
        boolean hasReturns = end >= 0 && (forShell || text.lastIndexOf('\n', end) < 0);
        String ends = text.contains("\r\n") ? "Windows line ends (CR LF)" : "old Mac line ends (CR)";
        if (isMarked) {
            return Optional.of(
                    "%s starts with a byte-order mark%s; save it as UTF-8 without one, and with Unix line ends (LF)"
                            .formatted(name, hasReturns ? " and has " + ends : ""));
        }
        return hasReturns
                ? Optional.of("%s has %s; save it with Unix line ends (LF)".formatted(name, ends))
                : Optional.empty();
    }

    private static String head(IOSupplier<InputStream> file) {
        try (InputStream in = file.get()) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            // A program may be run without being readable.
            return "";
        }
    }
}
