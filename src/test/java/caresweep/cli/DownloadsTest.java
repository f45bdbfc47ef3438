package caresweep.cli;

import static caresweep.testing.Wire.answer;
import static org.assertj.core.api.Assertions.assertThat;

import caresweep.data.Catalogue;
import caresweep.data.DataSet;
import caresweep.data.DataStore;
import caresweep.data.PublicDay;
import caresweep.model.Objective;
import caresweep.runtime.Jvm;
import caresweep.testing.UdineDay;
import caresweep.testing.Wire;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import javax.net.ServerSocketFactory;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Busy servers, passwords, redirects and proxies, all on loopback and with none of this machine's variables. */
class DownloadsTest {
    private static final String FILE = answer(200, UdineDay.JSON);
    private static final String CHALLENGE = answer(407, "", "Proxy-Authenticate: Basic realm=\"site\"");
    private static final String STORE_PASSWORD = "changeit";
    private static final Catalogue CATALOGUE = new Catalogue(List.of(new PublicDay(
            DataSet.KUMMER,
            "town",
            new PublicDay.Pin(
                    "owner/name", "c0ffee", "town", UdineDay.JSON.length(), DigestUtils.sha256Hex(UdineDay.JSON)),
            Objective.LATENESS,
            OptionalDouble.empty(),
            "a table",
            BigDecimal.ONE,
            Optional.empty())));

    @TempDir
    Path folder;

    private final List<Wire> servers = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();

    /** The command line in a JVM of its own, since Java reads whom it trusts and what a tunnel may carry only once. */
    public static void main(String[] args) {
        Call call = Call.with(new DataStore(CATALOGUE, System.getenv()), (Object[]) args);
        System.out.print(call.out() + call.err());
        System.exit(call.code());
    }

    private Wire serve(UnaryOperator<String> answers) throws IOException {
        return serve(ServerSocketFactory.getDefault(), answers);
    }

    private Wire serve(ServerSocketFactory sockets, UnaryOperator<String> answers) throws IOException {
        servers.add(new Wire(sockets, answers));
        return servers.get(servers.size() - 1);
    }

    @AfterEach
    void stop() throws IOException {
        for (Wire server : servers) {
            server.close();
        }
    }

    private void use(String mirror) {
        environment.put("CARESWEEP_MIRROR", mirror);
        environment.put("CARESWEEP_DATA", folder.resolve("cache").toString());
    }

    private Call get(String mirror) {
        use(mirror);
        return Call.with(new DataStore(CATALOGUE, environment), "data", "get", "kummer");
    }

    private static String basic(String login) {
        return "Authorization: Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aBusyServerIsWaitedForAsLongAsItAsks() throws IOException {
        Iterator<String> answers = List.of(
                        answer(429, ""),
                        answer(429, "", "Retry-After: 0"),
                        answer(429, "", "Retry-After: Sun, 06 Nov 1994 08:49:37 GMT"),
                        answer(
                                503,
                                "",
                                "Date: Sun, 06 Nov 1994 08:49:36 GMT",
                                "Retry-After: Sun, 06 Nov 1994 08:49:37 GMT"),
                        FILE)
                .iterator();

        assertThat(get("http://" + serve(head -> answers.next()).address())
                        .expect(0)
                        .err())
                .containsSubsequence(
                        "429); waiting 1 s", "429); waiting 0 s", "429); waiting 0 s", "503); waiting 1 s");
    }

    @ParameterizedTest
    @CsvSource({"3600, a wait of 1:00:00, 1", "99999999999999999999, at most 10 minutes, 1", "0, after 8 waits, 9"})
    void waitingHasAnEnd(String asked, String cause, int requests) throws IOException {
        Wire mirror = serve(head -> answer(429, "", "Retry-After: " + asked));

        assertThat(get("http://" + mirror.address()).expect(2).err()).contains(cause, "run the same command later");
        assertThat(mirror.requests).hasSize(requests);
    }

    @ParameterizedTest
    @CsvSource({
        "me:s3cret, me:s3cret",
        "me%40site:s3c%2Fr+t%, me@site:s3c/r+t%",
        "me:s3c@r/e#t, me:s3c@r/e#t",
        "s3cret, s3cret:"
    })
    void aMirrorsPasswordGoesToThatServerAlone(String written, String meant) throws IOException {
        Wire other = serve(head -> FILE);
        Wire mirror = serve(head -> head.startsWith("GET /moved")
                ? answer(307, "", "Location: http://" + other.address() + "/file")
                : answer(301, "", "Location: /moved"));

        get("http://" + written + "@" + mirror.address()).expect(0);

        assertThat(mirror.requests).hasSize(2).allMatch(head -> head.contains(basic(meant)));
        assertThat(other.requests).singleElement().asString().doesNotContain("Authorization");
    }

    @ParameterizedTest
    @CsvSource({
        "401, WWW-Authenticate: Basic realm=x, wants a user and password",
        "404, Age: 0, lacks the file",
        "302, Location: /again, redirects more than 20 times",
        "302, Location: file:/days, other than http or https"
    })
    void noFailureShowsThePassword(int status, String header, String cause) throws IOException {
        assertThat(get("http://me:s3c/ret@"
                                + serve(head -> answer(status, "", header)).address())
                        .expect(2)
                        .err())
                .contains(cause, "http://127.0.0.1:")
                .doesNotContain("s3c", "ret@");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http_proxy  | no_proxy | ''                        | true
            HTTP_PROXY  | no_proxy | 27.0.0.1, 127.0.0.1:1     | true
            http_proxy  | no_proxy | 10.0.0.0/8,::1/128        | true
            https_proxy | no_proxy | ''                        | false
            http_proxy  | NO_PROXY | example.org, 127.0.0.1    | false
            HTTP_PROXY  | no_proxy | 127.0.0.0/8               | false
            http_proxy  | no_proxy | *                         | false
            """)
    void theProxyVariablesChooseTheWay(String variable, String exempting, String exempt, boolean proxied)
            throws IOException {
        Wire mirror = serve(head -> FILE);
        Wire proxy = serve(head -> head.contains("Proxy-" + basic("you:p@ss")) ? FILE : CHALLENGE);
        environment.putAll(Map.of(variable, "you:p%40ss@" + proxy.address(), exempting, exempt));

        get("http://" + mirror.address()).expect(0);

        assertThat(proxy.requests).hasSize(proxied ? 1 : 0);
        assertThat(mirror.requests).hasSize(proxied ? 0 : 1).noneMatch(head -> head.contains("Authorization"));
    }

    @ParameterizedTest
    @CsvSource({"http, status 407", "socks5, no HTTP proxy"})
    void aProxyThatFailsIsNamedWithoutItsPassword(String scheme, String cause) throws IOException {
        Wire proxy = serve(head -> CHALLENGE);
        environment.put("http_proxy", scheme + "://you:s3cret@" + proxy.address());

        assertThat(get("http://" + serve(head -> FILE).address()).expect(2).err())
                .contains(cause, proxy.address() + ", which http_proxy names")
                .doesNotContain("s3cret");
    }

    @Test
    void aMirrorMayGoOverToHttpsBehindAProxyAndEachGetsItsOwnPassword() throws Exception {
        Path keys = folder.resolve("keys.p12");
        Wire secure = serve(secureSockets(keys), head -> FILE);
        Wire mirror = serve(head -> answer(301, "", "Location: https://" + secure.address() + "/file"));
        Wire proxy = serve(head -> head.contains("Proxy-" + basic("you:right")) ? answer(200, "") : CHALLENGE);
        use("http://me:s3cret@" + mirror.address());

        environment.put("HTTPS_PROXY", "http://you:wrong@" + proxy.address());
        assertThat(getInOwnJvm(keys, 2)).contains("status 407").doesNotContain("wrong", "s3cret");
        assertThat(proxy.requests)
                .filteredOn(head -> head.contains("Proxy-Authorization"))
                .hasSize(1);

        environment.put("https_proxy", "http://you:right@" + proxy.address());
        assertThat(getInOwnJvm(keys, 0)).contains("1 day");
        assertThat(secure.requests)
                .singleElement()
                .asString()
                .contains(basic("me:s3cret"))
                .doesNotContain("Proxy-Auth");
        assertThat(proxy.requests).noneMatch(head -> head.contains(basic("me:s3cret")));
    }

    private ServerSocketFactory secureSockets(Path keys) throws Exception {
        run(
                0,
                Path.of(Jvm.executable()).resolveSibling("keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=loopback",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keys.toString(),
                "-storepass",
                STORE_PASSWORD);
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(keys.toFile(), STORE_PASSWORD.toCharArray()), STORE_PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        return context.getServerSocketFactory();
    }

    private String getInOwnJvm(Path trusted, int code) throws Exception {
        return run(
                code,
                Jvm.executable(),
                "-XX:TieredStopAtLevel=1",
                "-Djavax.net.ssl.trustStore=" + trusted,
                "-Djavax.net.ssl.trustStorePassword=" + STORE_PASSWORD,
                "-cp",
                System.getProperty("java.class.path"),
                DownloadsTest.class.getName(),
                "data",
                "get",
                "kummer");
    }

    private String run(int code, String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(code);
        return output;
    }
}
