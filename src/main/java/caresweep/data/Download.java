package caresweep.data;

import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.URL;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gets files from one web server, through redirects and proxies. */
final class Download {
    private static final int CONNECT_MILLIS = 10_000;
    private static final int READ_MILLIS = 30_000;
    private static final int MAX_REDIRECTS = 20;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** Without this, Java gives a proxy no password for a tunnel. It is read when the JVM first opens a URL. */
    private static final String REFUSED_IN_TUNNELS = "jdk.http.auth.tunneling.disabledSchemes";

    private final Address base;
    private final Proxies proxies;

    /** One for all requests, since Java reuses a connection only under the same one. */
    private final ProxyLogin proxyLogin = new ProxyLogin();

    private String way = "";

    /** Answers a proxy once a request: Java would repeat a wrong password twenty times, which locks accounts. */
    private static final class ProxyLogin extends Authenticator {
        private @Nullable PasswordAuthentication unused;

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            if (getRequestorType() != RequestorType.PROXY) {
                return null;
            }
            PasswordAuthentication login = unused;
            unused = null;
            return login;
        }
    }

    Download(Address base, Proxies proxies) {
        this.base = base;
        this.proxies = proxies;
        if (proxies.hasLoginForTunnels() && System.getProperty(REFUSED_IN_TUNNELS) == null) {
            System.setProperty(REFUSED_IN_TUNNELS, "");
        }
    }

    /** Where the last request went, if not straight to the server: words to follow its name in a message. */
    String way() {
        return way;
    }

    /** The file, cut off if it has more than so many bytes; nothing if the server does not have it. */
    Optional<byte[]> get(String path, int bytes, Consumer<String> messages) throws IOException {
        URL url = new URL(base.text().replace(" ", "%20") + "/" + path);
        Retries retries = new Retries(messages);
        while (true) {
            try {
                HttpURLConnection answer = follow(url);
                int status = answer.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    return Optional.of(content(answer, bytes));
                }
                answer.disconnect();
                if (status == HttpURLConnection.HTTP_NOT_FOUND) {
                    return Optional.empty();
                }
                if (!retries.obeys(answer)) {
                    throw refusal(status);
                }
            } catch (IOException e) {
                retries.after(e);
            }
        }
    }

    /** Java itself follows no redirect from http to https, and would not choose the proxy anew. */
    private HttpURLConnection follow(URL first) throws IOException {
        URL url = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpURLConnection answer = request(url, first);
            String next = REDIRECTS.contains(status(answer)) ? answer.getHeaderField("Location") : null;
            if (next == null) {
                return answer;
            }
            answer.disconnect();
            if (next.matches("(?i)(?!https?:)[a-z][\\w+.-]*:.*")) {
                throw new DownloadException(
                        "the server redirects to something other than http or https", checkMirror());
            }
            url = new URL(url, next.replace(" ", "%20"));
        }
        throw new DownloadException("the server redirects more than " + MAX_REDIRECTS + " times", checkMirror());
    }

    private HttpURLConnection request(URL url, URL first) throws IOException {
        Optional<Proxies.Choice> proxy = proxies.choose(url);
        way = (site(url).equals(site(first)) ? "" : ", redirected to " + site(url))
                + proxy.map(chosen -> ", through " + chosen).orElse("");
        HttpURLConnection http =
                proxy.isPresent() ? through(proxy.get(), url) : (HttpURLConnection) url.openConnection();
        http.setConnectTimeout(CONNECT_MILLIS);
        http.setReadTimeout(READ_MILLIS);
        http.setInstanceFollowRedirects(false);
        if (mayHaveLogin(url, first)) {
            base.authorization().ifPresent(login -> http.setRequestProperty("Authorization", login));
        }
        return http;
    }

    private HttpURLConnection through(Proxies.Choice proxy, URL url) throws IOException {
        HttpURLConnection http = (HttpURLConnection) url.openConnection(proxy.proxy());
        if (isSecure(url)) {
            // A header would go through the tunnel, to the server.
            proxyLogin.unused = proxy.address().login().orElse(null);
            http.setAuthenticator(proxyLogin);
        } else {
            proxy.address().authorization().ifPresent(login -> http.setRequestProperty("Proxy-Authorization", login));
        }
        return http;
    }

    /** The server that the user has named, also when it has gone over to https. */
    private static boolean mayHaveLogin(URL url, URL first) {
        return site(url).equalsIgnoreCase(site(first))
                || (url.getHost().equalsIgnoreCase(first.getHost()) && isSecure(url) && !isSecure(first));
    }

    private static boolean isSecure(URL url) {
        return url.getProtocol().equals("https");
    }

    private static String site(URL url) {
        boolean isUsual = url.getPort() < 0 || url.getPort() == url.getDefaultPort();
        return url.getProtocol() + "://" + url.getHost() + (isUsual ? "" : ":" + url.getPort());
    }

    private static int status(HttpURLConnection answer) throws IOException {
        try {
            return answer.getResponseCode();
        } catch (IOException e) {
            // A proxy's refusal of a tunnel comes as text alone.
            if (String.valueOf(e.getMessage()).matches(".*Proxy returns \"HTTP/\\S+ 407.*")) {
                throw refusal(HttpURLConnection.HTTP_PROXY_AUTH);
            }
            throw e;
        }
    }

    private static IOException refusal(int status) {
        String cause = "the server answers with status " + status;
        return switch (status) {
            case HttpURLConnection.HTTP_UNAUTHORIZED ->
                new DownloadException(
                        cause + ", so it wants a user and password, or other ones",
                        "write " + DownloadSource.SETTING
                                + " as https://USER:PASSWORD@HOST/PATH; they go to that host alone");
            case HttpURLConnection.HTTP_PROXY_AUTH ->
                new DownloadException(
                        "the proxy answers with status 407, so it wants a user and password, or other ones",
                        "write https_proxy or http_proxy as http://USER:PASSWORD@HOST:PORT");
            default -> new IOException(cause);
        };
    }

    private static String checkMirror() {
        return "set " + DownloadSource.SETTING + " to the URL that holds the files";
    }

    private static byte[] content(HttpURLConnection answer, int bytes) throws IOException {
        try (InputStream in = answer.getInputStream()) {
            byte[] content = in.readNBytes(bytes + 1);
            if (content.length < answer.getContentLengthLong() && content.length <= bytes) {
                throw new IOException("the download broke off after " + content.length + " bytes");
            }
            return content;
        }
    }
}
