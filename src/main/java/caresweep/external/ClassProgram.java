package caresweep.external;

import caresweep.format.base.PlanFile;
import caresweep.format.text.InputFile;
import caresweep.format.text.Json;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.plugin.PluginHost;
import caresweep.run.SolverFile;
import caresweep.runtime.Jvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A plugin, which is in the first of its solver's files. */
public record ClassProgram(String name) implements Program {
    @Override
    public String key() {
        return "class";
    }

    @Override
    public Object value() {
        return name;
    }

    @Override
    public void review(List<SolverFile> files, Set<String> params, Consumer<String> warnings) {
        if (files.isEmpty() || !holdsClass(files.get(0))) {
            throw new BadInputException(
                    "its jar holds no class %s; name a jar file, and the class with its package".formatted(name));
        }
    }

    private boolean holdsClass(SolverFile jar) {
        try (ZipInputStream entries = new ZipInputStream(jar.open())) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (entry.getName().equals(name.replace('.', '/') + ".class")) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw InputFile.unreadable(jar.name(), e);
        }
    }

    @Override
    public List<String> prepare(Request request, List<SolverFile> files, RunFolder folder) throws IOException {
        PluginHost.writeTask(request.instance(), request.seed(), request.seconds(), request.params(), folder.input());
        // The solver's jars come first, so that it gets its own version of any library.
        Stream<String> jars = Stream.concat(
                        files.stream().limit(1),
                        files.stream().skip(1).filter(file -> file.name().endsWith(".jar")))
                .map(SolverFile::name);
        List<String> command = new ArrayList<>(List.of(
                Jvm.executable(),
                "-XX:ActiveProcessorCount=" + request.threads(),
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8"));
        if (request.memory() != null) {
            // Or the JVM would size its heap by the machine, and pass the limit with mere garbage.
            command.addAll(List.of("-XX:MaxRAM=" + request.memory().bytes(), "-XX:MaxRAMPercentage=60"));
        }
        command.addAll(List.of(
                "-cp",
                Stream.concat(jars, Jvm.classPath().stream()).collect(Collectors.joining(File.pathSeparator)),
                PluginHost.class.getName(),
                name));
        Stream.of(folder.input(), folder.plan(), folder.plans(), folder.start())
                .forEach(file -> command.add(file.toString()));
        return command;
    }

    @Override
    public boolean isGivenStream(Set<String> params) {
        return false;
    }

    /** The time limit starts with the call of the plugin, which has no say in how long its JVM takes to get there. */
    @Override
    public Start start(Request request, RunFolder folder, ProcessExit exit) {
        return new Start(
                Files.exists(folder.plans()),
                exit.secondsUntilWritten(folder.start()).orElse(0));
    }

    @Override
    public PlanFile readPlan(Json root, Instance instance) {
        return PluginHost.readPlan(root, instance);
    }
}
