package caresweep.data;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads {@code https_proxy}, {@code http_proxy} and {@code no_proxy} as curl does, which Java does not by itself. */
final class Proxies {
    private static final Pattern SERVER =
            Pattern.compile("(?i)(?:http://)?(\\[[\\p{XDigit}:.]+]|[\\w.-]+)(?::(\\d{1,5}))?/*");
    private static final String NUMERIC = "(?:\\d{1,3}\\.){3}\\d{1,3}|\\p{XDigit}*:[\\p{XDigit}:.]*";
    private static final Pattern NETWORK = Pattern.compile("(" + NUMERIC + ")/(\\d{1,3})");
    private static final int USUAL_PORT = 80;
    private static final int LAST_PORT = 65_535;

    private final Map<String, String> environment;

    /** A proxy, and the variable that names it. */
    record Choice(String variable, Address address) {
        Proxy proxy() throws DownloadException {
            Matcher server = SERVER.matcher(address.text());
            if (server.matches()) {
                int port = server.group(2) == null ? USUAL_PORT : Integer.parseInt(server.group(2));
                if (port <= LAST_PORT) {
                    return new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(server.group(1), port));
                }
            }
            throw new DownloadException(
                    "this is no HTTP proxy",
                    "write %s as http://HOST:PORT; for SOCKS, put -DsocksProxyHost=HOST and -DsocksProxyPort=PORT in JAVA_OPTS"
                            .formatted(variable));
        }

        @Override
        public String toString() {
            return "the proxy %s, which %s names".formatted(address, variable);
        }
    }

    Proxies(Map<String, String> environment) {
        this.environment = environment;
    }

    /** Empty leaves the way to Java, whose own settings come first. */
    Optional<Choice> choose(URL url) {
        boolean isSetInJava = Stream.of(url.getProtocol() + ".proxyHost", "socksProxyHost")
                .anyMatch(key -> !System.getProperty(key, "").isEmpty());
        if (isSetInJava || isExempt(url)) {
            return Optional.empty();
        }
        return spelling(url.getProtocol() + "_proxy").map(name -> new Choice(name, Address.of(value(name))));
    }

    boolean hasLoginForTunnels() {
        return spelling("https_proxy")
                .flatMap(name -> Address.of(value(name)).login())
                .isPresent();
    }

    private Optional<String> spelling(String variable) {
        return Stream.of(variable, variable.toUpperCase(Locale.ROOT))
                .filter(name -> !value(name).isEmpty())
                .findFirst();
    }

    private String value(String name) {
        return environment.getOrDefault(name, "").strip();
    }

    private boolean isExempt(URL url) {
        String host = bare(url.getHost());
        String withPort = host + ":" + (url.getPort() < 0 ? url.getDefaultPort() : url.getPort());
        return Arrays.stream(
                        StringUtils.split(spelling("no_proxy").map(this::value).orElse(""), ", \t\n"))
                .map(Proxies::bare)
                .anyMatch(entry ->
                        entry.equals("*") || covers(entry, host) || covers(entry, withPort) || contains(entry, host));
    }

    private static String bare(String host) {
        return host.toLowerCase(Locale.ROOT).replaceAll("^\\*?\\.|\\.$|[\\[\\]]", "");
    }

    private static boolean covers(String domain, String host) {
        return ("." + host).endsWith("." + domain);
    }

    /** For an entry such as 10.0.0.0/8. A name is not looked up. */
    private static boolean contains(String entry, String host) {
        Matcher network = NETWORK.matcher(entry);
        if (!network.matches() || !host.matches(NUMERIC)) {
            return false;
        }
        try {
            byte[] first = InetAddress.getByName(network.group(1)).getAddress();
            byte[] address = InetAddress.getByName(host).getAddress();
            int free = first.length * Byte.SIZE - Integer.parseInt(network.group(2));
            return first.length == address.length
                    && new BigInteger(1, first).xor(new BigInteger(1, address)).bitLength() <= free;
        } catch (UnknownHostException e) {
            return false;
        }
    }
}
