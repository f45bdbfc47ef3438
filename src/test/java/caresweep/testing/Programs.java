package caresweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Compiles and runs other people's programs against the product. */
public final class Programs {
    private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");
    /** The product and its libraries, without Spark and Hadoop. */
    private static final String LIBRARY = Arrays.stream(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("/org/apache/spark/")
                    && !entry.contains("/org/apache/hadoop/")
                    && !entry.endsWith("test-classes"))
            .collect(Collectors.joining(File.pathSeparator));

    private Programs() {}

    /** Compiles a class into a folder, and gives its simple name. */
    public static String compile(String source, Path folder) throws IOException {
        String name = CLASS.matcher(source).results().findFirst().orElseThrow().group(1);
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler()
                .run(null, errors, errors, "-proc:none", "-cp", LIBRARY, "-d", folder.toString(), file.toString());
        assertThat(code).as("%s", errors).isZero();
        return name;
    }

    /** Runs a class from a folder or jar in a JVM of its own, without assertions, and gives what it prints. */
    public static String run(String mainClass, Path classes) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classes + File.pathSeparator + LIBRARY,
                        mainClass)
                .start();
        CompletableFuture<String> errors = CompletableFuture.supplyAsync(
                () -> process.errorReader().lines().collect(Collectors.joining("\n")));
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s", errors.join()).isZero();
        return output;
    }
}
