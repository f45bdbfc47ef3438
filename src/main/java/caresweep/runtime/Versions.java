package caresweep.runtime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The versions that this build was made of. */
public final class Versions {
    private Versions() {}

    /** The version of {@code caresweep}, {@code ortools} or {@code echarts}, or the {@code commit}. */
    public static String of(String component) {
        return Objects.requireNonNull(Holder.BUILD.getProperty(component));
    }

    private static final class Holder {
        static final Properties BUILD = new Properties();

        static {
            try (InputStream in = Versions.class.getResourceAsStream("/caresweep/build.properties")) {
                BUILD.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
