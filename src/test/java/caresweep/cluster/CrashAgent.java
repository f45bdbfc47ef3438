package caresweep.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** A Java agent that ends its JVM at once, as a crash in native code does, whenever a certain run is being solved. */
public final class CrashAgent implements Runnable {
    private final String run;

    private CrashAgent(String run) {
        this.run = run;
    }

    public static void premain(String seed) {
        Thread watcher =
                new Thread(new CrashAgent("a, objective=cost splitting=none, solver repeatable, seed " + seed));
        watcher.setDaemon(true);
        watcher.start();
    }

    @Override
    public void run() {
        while (true) {
            Thread[] threads = new Thread[2 * Thread.activeCount()];
            for (int i = Thread.enumerate(threads) - 1; i >= 0; i--) {
                if (threads[i].getName().endsWith(run)) {
                    Runtime.getRuntime().halt(134);
                }
            }
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
        }
    }

    /** The JVM option that makes one run of {@link Study} deadly. */
    static String option(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", CrashAgent.class.getName());
        Path jar = folder.resolve("crash.jar");
        String entry = CrashAgent.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream in = CrashAgent.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry(entry));
            in.transferTo(out);
        }
        return "-javaagent:" + jar + "=3";
    }
}
