package caresweep.cli;

import caresweep.data.DataStore;
import caresweep.model.BadInputException;
import caresweep.runtime.FullDisk;
import caresweep.runtime.Versions;
import caresweep.solve.ortools.Natives;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;

/** The command line. Results go to standard output, and everything else to standard error. */
@Command(
        name = "caresweep",
        description = "Benchmark sweeps for home healthcare routing and scheduling with task-splitting.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:internal error",
            "2:wrong call or bad input",
            "3:no feasible plan, a broken rule, or a sweep with REJECTED, FAILED, INVALID or ERROR rows"
        })
public final class Main {
    static final int DONE = 0;
    static final int INTERNAL_ERROR = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_ALL_WELL = 3;

    private static final List<Class<?>> COMMANDS = List.of(
            SweepCommand.class,
            SolveCommand.class,
            CheckCommand.class,
            ImportCommand.class,
            ConvertCommand.class,
            GenerateCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            DataCommand.class);

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "caresweep %s (OR-Tools %s, Java %s)"
                        .formatted(Versions.of("caresweep"), Versions.of("ortools"), Runtime.version())
            };
        }
    }

    private final Supplier<DataStore> data;

    private Main(Supplier<DataStore> data) {
        this.data = data;
    }

    /** The public days, for the command that is being run. */
    static DataStore dataOf(CommandSpec command) {
        return ((Main) command.root().userObject()).data.get();
    }

    public static void main(String[] args) {
        List<String> arguments = List.of(args);
        // On a second core, while the arguments and the day are read.
        CompletableFuture<?> natives = arguments.indexOf("solve") == 0 && !arguments.contains("--no-subproblem")
                ? CompletableFuture.runAsync(Natives::fault)
                : CompletableFuture.completedFuture(null);
        int code = Supervisor.isWanted(arguments)
                ? Supervisor.supervise(arguments, writer(System.err))
                : unlessOutputIsLost(run(args, DataStore::usual, writer(System.out), writer(System.err)));
        natives.join();
        // YARN takes any call of exit for a failure of the application.
        if (code != DONE || System.getProperty("spark.submit.deployMode") == null) {
            System.exit(code);
        }
    }

    /** Java hides why printing has failed, so one more line break asks. A reader that has seen enough is no fault. */
    private static int unlessOutputIsLost(int code) {
        try {
            if (System.out.checkError()) {
                new FileOutputStream(FileDescriptor.out).write('\n');
            }
            return code;
        } catch (IOException e) {
            Optional<String> full = FullDisk.explain("standard output", e);
            full.ifPresent(fault -> System.err.println("error: " + fault));
            return full.isPresent() ? BAD_INPUT : code;
        }
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    static int run(String[] args, Supplier<DataStore> data, PrintWriter out, PrintWriter err) {
        try {
            return new Main(data)
                    .commands(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((wrong, ignored) -> wrongCall(wrong, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("error: out of memory with a heap of %s MB; give Java more, as in JAVA_OPTS=-Xmx8g"
                    .formatted(Runtime.getRuntime().maxMemory() >> 20));
            return INTERNAL_ERROR;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only the command that is called, if one is: reading the options of each takes time. */
    private CommandLine commands(String[] args) {
        List<Class<?>> called = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && args[0].equals(command.getAnnotation(Command.class).name()))
                .toList();
        CommandLine root = new CommandLine(this);
        (called.isEmpty() ? COMMANDS : called).forEach(root::addSubcommand);
        return root;
    }

    private static int wrongCall(CommandLine.ParameterException wrong, PrintWriter err) {
        CommandLine command = wrong.getCommandLine();
        err.println("error: " + wrong.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    private static int failed(Exception failure, PrintWriter err) {
        if (failure instanceof BadInputException
                || failure instanceof InvalidPathException
                || FullDisk.causeIn(failure).isPresent()) {
            err.println("error: " + failure.getMessage());
            return BAD_INPUT;
        }
        if (isShuttingDown()) {
            return INTERNAL_ERROR;
        }
        err.println("internal error: " + failure);
        if (!(failure instanceof UncheckedIOException)) {
            failure.printStackTrace(err);
        }
        return INTERNAL_ERROR;
    }

    /** After Ctrl-C, whatever was under way fails, and none of that is news. */
    private static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }
}
