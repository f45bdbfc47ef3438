package caresweep.format;

import caresweep.format.base.InstanceFormat;
import caresweep.format.base.InstanceSource;
import caresweep.format.base.JsonKeys;
import caresweep.format.base.PlanFile;
import caresweep.format.fourfile.Advice;
import caresweep.format.fourfile.FourFileFormat;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Json;
import caresweep.format.udine.UdineFormat;
import caresweep.format.uhhc.UhhcFormat;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.InstanceRules;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads and writes days and plans, each in its own format. */
public final class Formats {
    /** The first that recognises a source reads it. */
    private static final List<InstanceFormat> ALL = List.of(new FourFileFormat(), new UhhcFormat(), new UdineFormat());

    private Formats() {}

    /** Reads an instance, or throws a {@link BadInputException} with all of its faults. */
    public static Instance read(InstanceSource source, Consumer<String> warnings) {
        InstanceFormat format = recognising(source).orElseThrow(() -> unrecognised(source));
        return InstanceRules.require(format.read(source, new Faults(warnings)), source.path());
    }

    private static BadInputException unrecognised(InstanceSource source) {
        return source instanceof InstanceSource.File one && Json.isMeant(one.file())
                ? Json.notAnObject(one.file())
                : new BadInputException(source.path() + ": not an instance; " + advice(source));
    }

    public static boolean recognises(InstanceSource source) {
        return recognising(source).isPresent();
    }

    private static Optional<InstanceFormat> recognising(InstanceSource source) {
        return ALL.stream().filter(format -> format.recognises(source)).findFirst();
    }

    /** What to name in place of something that is no instance. */
    public static String advice(InstanceSource source) {
        return source instanceof InstanceSource.File one ? Advice.forFile(one.file()) : advice();
    }

    public static String advice() {
        return "name folders of four files, or Udine or UHHC JSON files";
    }

    /** The format that a day was read from. */
    public static InstanceFormat of(Instance instance) {
        return ALL.stream()
                .filter(format -> format.name().equals(instance.legend().format()))
                .findFirst()
                .orElseThrow();
    }

    public static PlanFile readPlan(Path file, Instance instance) {
        return readPlan(file, instance, warning -> {});
    }

    public static PlanFile readPlan(Path file, Instance instance, Consumer<String> warnings) {
        Json root = Json.read(InputFile.of(file));
        JsonKeys.checkPlan(root, new Faults(warnings));
        return of(instance).readPlan(root, instance);
    }

    public static void writePlan(PlanFile plan, Instance instance, Path file) throws IOException {
        Files.writeString(file, planText(plan, instance));
    }

    public static String planText(PlanFile plan, Instance instance) {
        try {
            return Json.MAPPER
                            .writerWithDefaultPrettyPrinter()
                            .writeValueAsString(of(instance).planToJson(plan, instance))
                    + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean isInstanceFileName(String fileName) {
        return ALL.stream().anyMatch(format -> format.ownsName(fileName));
    }

    public static boolean isWholeInstance(InputFile file) {
        return ALL.stream().anyMatch(format -> format.ownsContent(file));
    }
}
