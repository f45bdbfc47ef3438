package caresweep.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Tells a full disk from other failures. Java has no exception for it, so the system's words are all there is. */
public final class FullDisk {
    private static final String CURE = "free some space there, and run the same command again";

    private static final Pattern WORDS = Pattern.compile(
            "No space left on device|Dis[ck] quota exceeded|Quota exceeded|File too large|(?<=The )(DiskSpace|NameSpace) quota.*? is exceeded");

    /** More than the native libraries that Parquet unpacks. */
    private static final int TEMPORARY_BYTES = 2 << 20;

    private FullDisk() {}

    /** The system's words, if they are in the failure or one of its causes. Spark may pass a cause on as text. */
    public static Optional<String> causeIn(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream()
                .flatMap(cause ->
                        WORDS.matcher(String.valueOf(cause.getMessage())).results())
                .map(MatchResult::group)
                .findFirst();
    }

    /** The one line for the user, if writing to this place has failed for want of space. */
    public static Optional<String> explain(Object place, Throwable failure) {
        return causeIn(failure).map(cause -> "%s: cannot be written (%s); %s".formatted(place, cause, CURE));
    }

    /** The same line for Java's temporary folder, tried now: libraries that find it full print stack traces. */
    public static Optional<String> tryTemporaryFolder() {
        Path probe = null;
        try {
            probe = Files.createTempFile("caresweep", ".probe");
            Files.write(probe, new byte[TEMPORARY_BYTES]);
            return Optional.empty();
        } catch (IOException e) {
            return explain(temporaryFolder(), e);
        } finally {
            FileUtils.deleteQuietly(probe == null ? null : probe.toFile());
        }
    }

    public static String temporaryFolder() {
        return "the temporary folder " + System.getProperty("java.io.tmpdir");
    }
}
