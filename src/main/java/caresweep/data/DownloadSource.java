package caresweep.data;

import caresweep.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Where public days are fetched from: GitHub, or a mirror of it, which is a URL or a folder. */
final class DownloadSource {
    static final String SETTING = "CARESWEEP_MIRROR";

    private static final String GITHUB = "https://raw.githubusercontent.com";

    private final boolean isMirror;
    private final Address base;
    private final Download download;

    DownloadSource(Map<String, String> environment) {
        String mirror = environment.getOrDefault(SETTING, "");
        isMirror = !mirror.isEmpty();
        base = Address.of(isMirror ? mirror.replaceFirst("(?<=[^/:])/+$", "") : GITHUB);
        download = new Download(base, new Proxies(environment));
    }

    /** The day's verified file, or nothing if this is a mirror that does not hold it. */
    Optional<byte[]> fetch(PublicDay day, Consumer<String> messages) {
        try {
            Optional<byte[]> content = base.text().matches("(?i)https?://.*")
                    ? download.get(day.pin().place(), day.pin().bytes(), wait -> messages.accept(day + ": " + wait))
                    : copy(day.pin());
            if (content.isEmpty() && !isMirror) {
                throw new IOException("the server answers with status 404");
            }
            if (content.isPresent() && !day.pin().isOf(content.get())) {
                throw new IOException("the file is corrupt or another one, for its SHA-256 is not the catalogue's");
            }
            return content;
        } catch (DownloadException e) {
            throw failure(day, e.getMessage() + "; " + e.cure());
        } catch (IOException | IllegalArgumentException e) {
            throw failure(day, (e.getClass() == IOException.class ? e.getMessage() : e.toString()) + "; " + cure());
        }
    }

    private BadInputException failure(PublicDay day, String causeAndCure) {
        return new BadInputException(
                "%s cannot be fetched from %s%s: %s".formatted(day, this, download.way(), causeAndCure));
    }

    private String cure() {
        return (isMirror ? "check that " + SETTING + " names" : "without internet, set " + SETTING + " to")
                + " a folder or URL that holds the files as OWNER/NAME/COMMIT/PATH";
    }

    private Optional<byte[]> copy(PublicDay.Pin pin) throws IOException {
        String text = base.text();
        Path folder = text.startsWith("file:") ? Path.of(URI.create(text.replace(" ", "%20"))) : Path.of(text);
        if (!Files.isDirectory(folder)) {
            throw new IOException("there is no such folder");
        }
        try (InputStream in = Files.newInputStream(folder.resolve(pin.place()))) {
            return Optional.of(in.readNBytes(pin.bytes() + 1));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return base.text();
    }
}
