package caresweep.cli;

import caresweep.model.Instance;
import caresweep.scenario.Generator;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Writes a synthetic instance that is sure to have a plan.")
final class GenerateCommand extends BaseCommand {
    @Option(
            names = "--visits",
            required = true,
            paramLabel = "N",
            description = "The number of visits, before splitting.")
    private int visits;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write.")
    private Path folder = Path.of("");

    @Override
    public Integer call() {
        Instance instance = Generator.generate(visits, seed);
        write(folder, target -> Outputs.writeDay(instance, target));
        out().println(folder + ": " + Describe.instance(instance));
        return Main.DONE;
    }
}
