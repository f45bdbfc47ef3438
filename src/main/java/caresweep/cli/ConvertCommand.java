package caresweep.cli;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Writes an instance, with a scenario applied, as four clean files or in its own JSON format.")
final class ConvertCommand extends BaseCommand {
    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write.")
    private Path folder = Path.of("");

    @Mixin
    private InstanceArguments source = new InstanceArguments();

    @Override
    public Integer call() {
        Instance instance = source.read(this::data, err());
        write(folder, target -> {
            if (Files.exists(target) && Files.isSameFile(target, source.path())) {
                throw new BadInputException(
                        folder + ": this is the instance itself, whose files would be lost; give --out another folder");
            }
            out().println(Outputs.writeDay(instance, target) + ": " + Describe.instance(instance));
        });
        if (instance.objective() != instance.variant().objectives().get(0)) {
            err().println("note: the files cannot hold an objective; pass --objective " + instance.objective()
                    + " when you solve them");
        }

        return Main.DONE;
    }
}
