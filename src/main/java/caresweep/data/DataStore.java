package caresweep.data;

import caresweep.model.BadInputException;
import caresweep.runtime.FullDisk;
import caresweep.runtime.Phase;
import caresweep.runtime.UserCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;

/** The public days on this machine. Each is fetched once, and verified whenever it is used. */
public final class DataStore {
    private static final String SETTING = "CARESWEEP_DATA";
    private static final int MAX_NAMED = 5;

    private final Catalogue catalogue;
    private final DownloadSource origin;
    private final Path cache;

    public DataStore(Catalogue catalogue, Map<String, String> environment) {
        this.catalogue = catalogue;
        origin = new DownloadSource(environment);
        String named = environment.getOrDefault(SETTING, "");
        cache = named.isEmpty() ? usualCache() : Path.of(named);
    }

    public static DataStore usual() {
        return new DataStore(Catalogue.shipped(), System.getenv());
    }

    /** A cluster's driver may have no home, and then has a working folder of its own. */
    private static Path usualCache() {
        return UserCache.folder().orElse(Path.of(".caresweep")).resolve("data");
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Path cache() {
        return cache;
    }

    /** Where a day lies once it is fetched. */
    public Path file(PublicDay day) {
        return cache.resolve(day.pin().place());
    }

    public boolean has(PublicDay day) {
        try {
            return Files.size(file(day)) == day.pin().bytes() && day.pin().isOf(Files.readAllBytes(file(day)));
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Fetches the days of a pattern, and gives those that are then at hand. A mirror may hold only part of a set; what
     * it lacks is told to {@code lacking}, and is an error if that is all.
     */
    public List<PublicDay> get(String pattern, Consumer<String> messages, Consumer<String> lacking) {
        List<PublicDay> wanted = catalogue.find(pattern);
        List<PublicDay> absent = new ArrayList<>();
        try (Phase phase = new Phase("fetching " + pattern + " from " + origin, wanted.size(), messages)) {
            for (PublicDay day : wanted) {
                if (!has(day)) {
                    origin.fetch(day, messages).ifPresentOrElse(content -> store(day, content), () -> absent.add(day));
                }
                phase.advance(1);
            }
        }
        if (absent.size() == wanted.size()) {
            throw new BadInputException(lack(pattern, absent, wanted.size()));
        }
        if (!absent.isEmpty()) {
            lacking.accept(lack(pattern, absent, wanted.size()));
        }
        return wanted.stream().filter(day -> !absent.contains(day)).toList();
    }

    private String lack(String pattern, List<PublicDay> absent, int wanted) {
        String which = wanted == 1
                ? "the file " + absent.get(0).pin().place()
                : "%s of the %s days (%s%s)"
                        .formatted(
                                absent.size(),
                                wanted,
                                absent.stream()
                                        .limit(MAX_NAMED)
                                        .map(PublicDay::name)
                                        .collect(Collectors.joining(", ")),
                                absent.size() > MAX_NAMED ? " and more" : "");
        return "%s: the mirror %s, which %s names, lacks %s".formatted(pattern, origin, DownloadSource.SETTING, which);
    }

    /** The content is whole and verified before the disk is touched, and gets its name in one step. */
    private void store(PublicDay day, byte[] content) {
        Path file = file(day);
        Path hidden = file.resolveSibling("." + UUID.randomUUID());
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.move(Files.write(hidden, content), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            FileUtils.deleteQuietly(hidden.toFile());
            throw new BadInputException(FullDisk.explain(cache, e)
                    .map(full -> "%s, or set %s to another folder".formatted(full, SETTING))
                    .orElse("%s cannot be stored in %s (%s); set %s to a folder that you may write to"
                            .formatted(day, cache, e, SETTING)));
        }
    }
}
