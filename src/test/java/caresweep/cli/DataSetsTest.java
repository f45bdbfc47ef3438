package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.data.Catalogue;
import caresweep.data.DataSet;
import caresweep.data.DataStore;
import caresweep.data.PublicDay;
import caresweep.format.text.InputFile;
import caresweep.job.Job;
import caresweep.model.Objective;
import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import caresweep.testing.Manual;
import caresweep.testing.UdineDay;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public days by name, from a server on loopback with a catalogue and files of this test's own. */
class DataSetsTest {
    /** Visits 1 and 3 share an address. The list of pairs is wrong, as in the public copy. */
    private static final String AMPL = """
            #./made up
            set Shared_Visited:= (1,2),;
            param kn:= 2;
            param dn:= 3;
            param T:= 300;
            param s_id:\t1\t2\t3\t:=
            0\t0\t0\t0\t
            1\t45\t1\t1\t
            2\t21\t1\t1\t
            3\t45\t1\t1\t
            ;
            param t_ij:  0\t1\t2\t3\t:=
            0\t0\t10\t12\t10
            1\t10\t10000\t5\t10000
            2\t12\t5\t10000\t5
            3\t10\t10000\t5\t10000
            ;
            param e_id:\t1\t2\t3\t:=
            0\t0\t0\t0
            1\t20\t0\t0
            2\t100\t0\t0
            3\t20\t0\t0
            ;
            param l_id:\t1\t2\t3\t:=
            0\t300\t0\t0
            1\t40\t0\t0
            2\t150\t0\t0
            3\t40\t0\t0
            ;
            """;

    private static final Map<String, String> FILES = Map.of("2S", AMPL, "10S", AMPL + "\n", "town", UdineDay.JSON);
    private static final Catalogue CATALOGUE = new Catalogue(List.of(
            day(DataSet.BREDSTROM, "2S", Objective.TRAVEL, 47, "1.4"),
            day(DataSet.BREDSTROM, "10S", Objective.TRAVEL, 50, "1"),
            day(DataSet.KUMMER, "town", Objective.LATENESS, 40.833333, "1")));

    @TempDir
    Path folder;

    private HttpServer server;
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile Answer answer = (exchange, content) -> send(exchange, 200, content.length, content);

    private interface Answer {
        void give(HttpExchange exchange, byte[] content) throws IOException;
    }

    private static PublicDay day(DataSet set, String name, Objective objective, double value, String factor) {
        String file = FILES.get(name);
        return new PublicDay(
                set,
                name,
                new PublicDay.Pin("owner/name", "c0ffee", "days/" + name, file.length(), DigestUtils.sha256Hex(file)),
                objective,
                OptionalDouble.of(value),
                "a table",
                new BigDecimal(factor),
                Optional.empty());
    }

    private static void send(HttpExchange exchange, int status, int length, byte[] content) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, length);
            exchange.getResponseBody().write(content);
            exchange.getResponseBody().flush();
        }
    }

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/raw/owner/name/c0ffee/days/", exchange -> {
            String name = exchange.getRequestURI().getPath().replaceFirst(".*/", "");
            requests.add(name);
            answer.give(exchange, FILES.get(name).getBytes(StandardCharsets.UTF_8));
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private Call callWith(Object mirror, String cache, Object... arguments) {
        return Call.with(
                new DataStore(
                        CATALOGUE,
                        Map.of(
                                "CARESWEEP_MIRROR",
                                mirror.toString(),
                                "CARESWEEP_DATA",
                                folder.resolve(cache).toString())),
                arguments);
    }

    private Call call(Object... arguments) {
        return callWith("http://127.0.0.1:" + server.getAddress().getPort() + "/raw/", "cache", arguments);
    }

    @Test
    void aDayIsFetchedOnceAndAgainIfItsCopyIsDamaged() throws IOException {
        assertThat(call("data", "list").expect(0).out()).containsPattern("bredstrom +2 +0 ");
        assertThat(call("solve", "dataset:bredstrom/2S", "--objective", "travel", "--iterations", 100)
                        .expect(0))
                .matches(call -> call.out().contains("travel 47") && call.err().contains("published value: 47"));
        call("data", "get", "bredstrom").expect(0);
        assertThat(requests).containsExactly("2S", "10S");

        Files.writeString(folder.resolve("cache/owner/name/c0ffee/days/2S"), AMPL.replace("45", "46"));
        assertThat(call("data", "list", "bredstrom").expect(0).out())
                .containsPattern("2S +no ")
                .containsPattern("10S +yes ")
                .contains("Rönnqvist", "none stated");
        call("check", "dataset:bredstrom/2?").expect(0);
        assertThat(requests).containsExactly("2S", "10S", "2S");
    }

    @Test
    void theAmplCopyIsReadWithItsCorrections() {
        Path day = folder.resolve("day");
        call("convert", "dataset:bredstrom/2S", "--out", day).expect(0);

        // 45 x 1.4 is 62.99999999999999 in floating point.
        assertThat(day.resolve("visits.csv"))
                .content()
                .contains("\n0,300,0,", "\n20,40,63,1,1,1,0,0,1,2,", "\n100,150,29,");
        assertThat(day.resolve("staff.csv")).content().endsWith("\n3,2,0,300,1\n");
        assertThat(day.resolve("temp_dep.txt")).hasContent("temp dep: 1\n2 4 1 0 0 0 1\n4 2 2 0 0 0 1");
        assertThat(day.resolve("travel_times.txt")).content().startsWith("0 10 12 10 0\n10 0 5 10000 10\n");
    }

    @ParameterizedTest
    @CsvSource({
        "corrupt, SHA-256",
        "longer, SHA-256",
        "cut, cannot be fetched",
        "refused, status 403",
        "absent, lacks the file",
        "offline, ConnectException"
    })
    void aFailedDownloadLeavesNothingAndNamesTheMirrorSetting(String fault, String cause) {
        answer = switch (fault) {
            case "corrupt" -> (exchange, content) -> send(exchange, 200, content.length, new byte[content.length]);
            case "longer" -> (exchange, content) -> send(exchange, 200, 0, Arrays.copyOf(content, content.length + 9));
            case "cut" -> (exchange, content) -> send(exchange, 200, content.length, Arrays.copyOf(content, 50));
            default -> (exchange, content) -> send(exchange, fault.equals("absent") ? 404 : 403, -1, new byte[0]);
        };
        if (fault.equals("offline")) {
            server.stop(0);
        }

        assertThat(call("data", "get", "kummer").expect(2).err()).contains(cause, "CARESWEEP_MIRROR");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aRequestThatFailsOnceIsRepeated() {
        Answer sound = answer;
        answer = (exchange, content) -> {
            answer = sound;
            send(exchange, 503, -1, new byte[0]);
        };

        call("data", "get", "dataset:kummer/*").expect(0);
        assertThat(requests).hasSize(2);
    }

    @Test
    void aCacheServesAsAMirrorAndWhatItLacksIsSaid() throws IOException {
        call("data", "get", "bredstrom/2S").expect(0);
        Path job = Files.writeString(folder.resolve("job.yaml"), "instances: dataset:bredstrom");

        Call sweep = callWith(
                        folder.resolve("cache"), "other", "sweep", job, "--out", folder.resolve("out"), "--dry-run")
                .expect(0);
        assertThat(sweep.err()).contains("lacks 1 of the 2 days (10S)", "hold for objective travel");
        assertThat(sweep.out()).contains("1 instances");
        callWith(folder.resolve("cache").toUri(), "third", "data", "get", "bredstrom")
                .expect(2);
        assertThat(folder.resolve("third/owner/name/c0ffee/days/2S")).hasContent(AMPL);
        assertThat(callWith(folder.resolve("nowhere"), "other", "data", "get", "bredstrom")
                        .expect(2)
                        .err())
                .contains("no such folder");
    }

    @ParameterizedTest
    @CsvSource({
        "dataset:bredstorm/2S, use one of bredstrom",
        "dataset:bredstrom/3S, data list bredstrom",
        "dataset:bredstrom/[, no valid glob",
        "dataset:bredstrom, these are 2 days",
        "dataset:bredstrom/../2S, no day of the set"
    })
    void aWrongNameIsRefusedBeforeAnyFetching(String name, String message) {
        assertThat(call("solve", name).expect(2).err()).contains(name, message);
        assertThat(requests).isEmpty();
    }

    @Test
    void aSweepGetsThePublishedValuesOfThePublishedScenarioAndSaysWhomToCite() throws IOException {
        Days.write(Generator.generate(10, 1), folder.resolve("own/10S"));
        Path out = folder.resolve("out");
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                instances: [dataset:bredstrom, dataset:bredstrom/2S, own/10S]
                scenarios: {objective: [cost, travel], travel_factor: [as-is, 2]}
                solvers: {search: {iterations: 100}}
                """);
        String known =
                "SELECT instance, dataset, objective, travel_factor, best_known, gap_pct FROM runs WHERE best_known > 0";

        call("sweep", job, "--out", out).expect(0);
        assertThat(Duck.lines(out, known))
                .containsOnly("2S bredstrom travel as-is 47.0 0.0", "bredstrom/10S bredstrom travel as-is 50.0 -6.0");
        assertThat(out.resolve("report.html"))
                .content()
                .contains("Rönnqvist (2008)", "\"used\":2")
                .doesNotContain("Schaerf");
        assertThat(out.resolve("comparison.tex")).content().contains("% Cite: Bredström");
        assertThat(call("sweep", out.resolve("job.resolved.yaml"), "--out", out)
                        .expect(0)
                        .err())
                .contains("12 stored, 0 to do");

        Files.writeString(folder.resolve("mine.csv"), "instance,objective,value\n2S,travel,40\n");
        Files.writeString(job, "best_known: mine.csv", StandardOpenOption.APPEND);
        call("sweep", job, "--out", out).expect(0);
        assertThat(Duck.lines(out, known)).containsExactly("2S bredstrom travel as-is 40.0 17.5");
    }

    @Test
    void theShippedCatalogueHasTheSetsOfTheManualAndEachBenchmarksDays() throws IOException {
        Catalogue shipped = Catalogue.shipped();
        for (DataSet set : DataSet.values()) {
            List<PublicDay> days = shipped.of(set);
            Job job = Job.read(InputFile.of(Path.of("jobs/benchmarks", set + ".yaml")));

            assertThat(Manual.page("docs/data-sets.md")).contains("| `%s` | %s |".formatted(set, days.size()));
            assertThat(shipped.find(job.instances().get(0))).isEqualTo(days);
            assertThat(days).map(PublicDay::name).doesNotHaveDuplicates();
            assertThat(days)
                    .allMatch(day -> day.pin().sha256().matches("[0-9a-f]{64}")
                            && day.pin().commit().matches("[0-9a-f]{40}"));
            assertThat(days)
                    .filteredOn(day -> day.publishedFor(
                                    job.scenarios().get(0), set == DataSet.BREDSTROM ? Objective.COST : day.objective())
                            .isEmpty())
                    .map(PublicDay::name)
                    .isSubsetOf("8F", "9F");
        }
    }
}
