package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Exports;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rosters and workbooks through a real spreadsheet. */
class SpreadsheetIT {
    @TempDir
    Path folder;

    private void run(Object... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    private void caresweep(String arguments) throws IOException, InterruptedException {
        run(Stream.concat(Stream.of(Path.of("bin/caresweep").toAbsolutePath()), Arrays.stream(arguments.split(" ")))
                .toArray());
    }

    private void convert(String file, String format) throws IOException, InterruptedException {
        run(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                format,
                "--outdir",
                "saved",
                file);
    }

    @Test
    void aWorkbookThatItSavesIsImportedAndItOpensARostersNamesAsText() throws IOException, InterruptedException {
        new Exports()
                .replace("staff", "Nurse 1", "=1+1")
                .replace("visits", "Wound care", "@SUM(1)")
                .writeWorkbook(folder.resolve("export.xlsx"), true);
        convert("export.xlsx", "xlsx");
        caresweep("import saved/export.xlsx --out days");
        for (String roster : List.of("roster.xlsx", "roster.csv")) {
            caresweep("solve days/2026-03-02 --iterations 100 --roster " + roster);
            convert(roster, "fods");
            assertThat(folder.resolve("saved/roster.fods"))
                    .content()
                    .doesNotContain("table:formula")
                    .contains("=1+1</text:p>", "@SUM(1)</text:p>", "<text:p>10:00</text:p>");
        }
    }
}
