package caresweep.runtime;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where caresweep keeps what it can make or fetch again. */
public final class UserCache {
    private UserCache() {}

    /** It need not exist yet. Empty for an account without a home. */
    public static Optional<Path> folder() {
        String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        if (cache.startsWith("/")) {
            return Optional.of(Path.of(cache, "caresweep"));
        }
        Path user = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
        return user.isAbsolute() && Files.isDirectory(user)
                ? Optional.of(user.resolve(".cache/caresweep"))
                : Optional.empty();
    }
}
