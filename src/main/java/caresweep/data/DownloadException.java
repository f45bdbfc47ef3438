package caresweep.data;

import java.io.IOException;

/** A failure of a download that has a cure of its own, and that another try would only repeat. */
final class DownloadException extends IOException {
    private static final long serialVersionUID = 1;

    private final String cure;

    DownloadException(String cause, String cure) {
        super(cause);
        this.cure = cure;
    }

    String cure() {
        return cure;
    }
}
