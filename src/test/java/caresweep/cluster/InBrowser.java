package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;
import org.openqa.selenium.logging.LogType;
import org.w3c.dom.Element;

/** What tests of the page share: headless Chromium, offline, whose console must stay empty. */
abstract class InBrowser {
    private static final Path SCREENSHOTS = Path.of("target/screenshots");
    private static final String LAYOUT = Lab.read(Path.of("src/test/resources/layout.js"));

    /** @param faults what was cut, folded away or overprinted while the browser printed */
    record Printout(long pages, List<String> faults) {}

    @TempDir
    Path folder;

    ChromeDriver browser;

    private static File onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Arrays.stream(names).map(name -> new File(directory, name)))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(names[0] + " is not on the PATH; install it"));
    }

    @BeforeEach
    void startBrowser() {
        ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium", "chromium-browser", "google-chrome"));
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--hide-scrollbars",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1280,1000");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", folder.toString()));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        ChromiumNetworkConditions offline = new ChromiumNetworkConditions();
        offline.setOffline(true);
        browser.setNetworkConditions(offline);
    }

    @AfterEach
    void quitBrowser() {
        try {
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        } finally {
            browser.quit();
        }
    }

    /** Runs the launcher in a folder. Tests that share one sweep call it from {@code @BeforeAll}. */
    static String caresweep(Path folder, int code, Object... arguments) throws Exception {
        try (Lab lab = new Lab(folder)) {
            return lab.start(Stream.concat(Stream.of(Lab.LAUNCHER), Arrays.stream(arguments))
                            .toArray())
                    .expect(code);
        }
    }

    /** Runs the launcher in the test's folder, and opens the page that it wrote. */
    void run(String page, int code, Object... arguments) throws Exception {
        caresweep(folder, code, arguments);
        open(folder.resolve(page));
    }

    void open(Path page) {
        browser.get(page.toUri().toString());
        settle();
    }

    /** Charts follow a new width a frame later. */
    void settle() {
        browser.executeAsyncScript(
                "const next = n => n ? requestAnimationFrame(() => next(n - 1)) : arguments[0](); next(4)");
    }

    List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    /** The visible text of each match. */
    List<String> texts(String selector) {
        return strings(
                "return [...document.querySelectorAll(arguments[0])].map(e => e.innerText ?? e.textContent)", selector);
    }

    void choose(String selector, String option) {
        all(selector + " option")
                .get(texts(selector + " option").indexOf(option))
                .click();
        settle();
    }

    /** Makes the window so many px wide: 390 for a phone. */
    void width(int pixels) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", 844, "deviceScaleFactor", 1, "mobile", false));
        settle();
    }

    /** What sticks out of the window within a part of the page. A table may scroll in its own box. */
    List<String> overflows(String scope) {
        return strings(LAYOUT + "return overflows(arguments[0], document.documentElement.clientWidth)", scope);
    }

    /** The labels of charts that overprint each other, or are cut by their chart's edge. */
    List<String> overlaps(String scope) {
        return strings(LAYOUT + "return overlaps(arguments[0])", scope);
    }

    /** Prints the page on A4 to target/screenshots/NAME.pdf, and measures a part of it meanwhile. */
    Printout print(String name, String scope) throws IOException {
        browser.executeScript(LAYOUT + "watchPrinting(arguments[0])", scope);
        byte[] pdf = keep(name + ".pdf", "Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69));
        long pages = Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
        settle();
        return new Printout(pages, strings("return printFaults"));
    }

    /** Saves a part of the page, however long, as target/screenshots/NAME.png. */
    void screenshot(String name, String selector) throws IOException {
        Object clip = browser.executeScript("""
                const box = document.querySelector(arguments[0]).getBoundingClientRect();
                return {x: 0, y: box.top + scrollY, width: innerWidth, height: box.height, scale: 1};
                """, selector);
        keep(name + ".png", "Page.captureScreenshot", Map.of("clip", clip, "captureBeyondViewport", true));
        settle();
    }

    /** The text of a chart, read back from the file that its button gives. A copy goes to target/screenshots. */
    String saved(String button, String name) throws Exception {
        all(button).get(0).click();
        Path file = folder.resolve(name);
        try (Lab lab = new Lab(folder)) {
            lab.start("sleep", 30).await(name, () -> Lab.read(file).endsWith("</svg>"));
        }
        FileUtils.copyFileToDirectory(file.toFile(), SCREENSHOTS.toFile());
        Element svg = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(5);
        return svg.getTextContent();
    }

    private byte[] keep(String file, String command, Map<String, Object> parameters) throws IOException {
        byte[] bytes = Base64.getDecoder()
                .decode((String) browser.executeCdpCommand(command, parameters).get("data"));
        Files.write(Files.createDirectories(SCREENSHOTS).resolve(file), bytes);
        return bytes;
    }

    private List<String> strings(String script, Object... arguments) {
        return ((List<?>) browser.executeScript(script, arguments))
                .stream().map(String::valueOf).toList();
    }
}
