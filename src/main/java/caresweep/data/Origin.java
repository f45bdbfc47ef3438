package caresweep.data;

import caresweep.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * Where public days are fetched from: GitHub, or a mirror of it.
 *
 * @param base a URL or a folder
 */
record Origin(String base, boolean isMirror) {
    static final String SETTING = "CARESWEEP_MIRROR";

    private static final String GITHUB = "https://raw.githubusercontent.com";
    private static final int CONNECT_MILLIS = 10_000;
    private static final int READ_MILLIS = 30_000;
    private static final int TRIES = 3;
    private static final Duration PAUSE = Duration.ofMillis(300);

    static Origin of(String mirror) {
        return mirror.isEmpty()
                ? new Origin(GITHUB, false)
                : new Origin(mirror.replaceFirst("(?<=[^/:])/+$", ""), true);
    }

    /** The day's verified file, or nothing if this is a mirror that does not hold it. */
    Optional<byte[]> fetch(PublicDay day) {
        try {
            Optional<byte[]> content = base.matches("(?i)https?://.*") ? download(day.pin()) : copy(day.pin());
            if (content.isPresent() && !day.pin().isOf(content.get())) {
                throw new IOException("the file is corrupt or another one, for its SHA-256 is not the catalogue's");
            }
            return content;
        } catch (IOException | IllegalArgumentException e) {
            String cause = e.getClass() == IOException.class ? e.getMessage() : e.toString();
            throw new BadInputException("%s cannot be fetched from %s: %s; %s".formatted(day, this, cause, cure()));
        }
    }

    private String cure() {
        return (isMirror ? "check that " + SETTING + " names" : "without internet, set " + SETTING + " to")
                + " a folder or URL that holds the files as OWNER/NAME/COMMIT/PATH";
    }

    private Optional<byte[]> copy(PublicDay.Pin pin) throws IOException {
        Path folder = base.startsWith("file:") ? Path.of(URI.create(base.replace(" ", "%20"))) : Path.of(base);
        if (!Files.isDirectory(folder)) {
            throw new IOException("there is no such folder");
        }
        try (InputStream in = Files.newInputStream(folder.resolve(pin.place()))) {
            return Optional.of(in.readNBytes(pin.bytes() + 1));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    /** A set is many requests, and one that is dropped should not end a sweep. */
    private Optional<byte[]> download(PublicDay.Pin pin) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                return request(pin);
            } catch (IOException e) {
                if (tries == TRIES || e instanceof SocketTimeoutException) {
                    throw e;
                }
                LockSupport.parkNanos(tries * PAUSE.toNanos());
            }
        }
    }

    private Optional<byte[]> request(PublicDay.Pin pin) throws IOException {
        HttpURLConnection http =
                (HttpURLConnection) URI.create(base + "/" + pin.place()).toURL().openConnection();
        http.setConnectTimeout(CONNECT_MILLIS);
        http.setReadTimeout(READ_MILLIS);
        int status = http.getResponseCode();
        if (status != HttpURLConnection.HTTP_OK) {
            http.disconnect();
            if (status == HttpURLConnection.HTTP_NOT_FOUND && isMirror) {
                return Optional.empty();
            }
            throw new IOException("the server answers with status " + status);
        }
        try (InputStream in = http.getInputStream()) {
            byte[] content = in.readNBytes(pin.bytes() + 1);
            if (content.length < http.getContentLengthLong() && content.length <= pin.bytes()) {
                throw new IOException("the download broke off after " + content.length + " bytes");
            }
            return Optional.of(content);
        }
    }

    /** Without any password that the URL holds. */
    @Override
    public String toString() {
        return base.replaceFirst("//[^/]*@", "//");
    }
}
