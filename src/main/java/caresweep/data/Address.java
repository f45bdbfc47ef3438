package caresweep.data;

import java.net.PasswordAuthentication;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A URL as a user has set it, with its user and password taken out, so that no message can show them.
 *
 * @param text the URL without them
 */
record Address(String text, Optional<PasswordAuthentication> login) {
    /** People do not escape their passwords, so one may hold an @ or a slash. */
    private static final Pattern WITH_LOGIN =
            Pattern.compile("(?s)((?:[a-zA-Z][\\w+.-]*://)?+)([^/:\\[]*:(?!\\d*/).*|[^/]*)@(.*)");

    static Address of(String url) {
        Matcher parts = WITH_LOGIN.matcher(url);
        if (!parts.matches() || (parts.group(1).isEmpty() && !parts.group(2).contains(":"))) {
            return new Address(url, Optional.empty());
        }
        String user = decoded(StringUtils.substringBefore(parts.group(2), ':'));
        String password = decoded(StringUtils.substringAfter(parts.group(2), ':'));
        return new Address(
                parts.group(1) + parts.group(3), Optional.of(new PasswordAuthentication(user, password.toCharArray())));
    }

    /** Only a form writes a blank as a plus, and a percent sign that escapes nothing stands for itself. */
    private static String decoded(String escaped) {
        return URLDecoder.decode(
                escaped.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** The value of the header that carries the login. */
    Optional<String> authorization() {
        return login.map(given -> given.getUserName() + ":" + new String(given.getPassword()))
                .map(both -> "Basic " + Base64.getEncoder().encodeToString(both.getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public String toString() {
        return text;
    }
}
