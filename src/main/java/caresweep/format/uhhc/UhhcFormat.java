package caresweep.format.uhhc;

import caresweep.format.base.InstanceFormat;
import caresweep.format.base.InstanceSource;
import caresweep.format.base.PlanFile;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Json;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** The unified format of Ceschia, Da Ros, Di Gaspero and others, in which the Bazirha days come too. */
public final class UhhcFormat implements InstanceFormat {
    static final String NAME = "UHHC";

    /** Keys that a Udine file does not have. */
    private static final Pattern MARK = Pattern.compile("\"(cost_components|terminal_points|departing_points)\"\\s*:");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean recognises(InstanceSource source) {
        return source instanceof InstanceSource.File one && isMarked(one.file());
    }

    private static boolean isMarked(InputFile file) {
        try {
            return Json.startsAnObject(file)
                    && MARK.matcher(Text.read(file, Json.MAX_BYTES)).find();
        } catch (BadInputException e) {
            return false;
        }
    }

    @Override
    public Instance read(InstanceSource source, Faults faults) {
        return UhhcFile.read(Json.read(((InstanceSource.File) source).file()), faults);
    }

    @Override
    public Path write(Instance instance, Path folder) throws IOException {
        Files.createDirectories(folder);
        return Files.writeString(
                folder.resolve("instance.json"), Json.MAPPER.writeValueAsString(UhhcWriter.toJson(instance)) + "\n");
    }

    @Override
    public PlanFile readPlan(Json root, Instance instance) {
        return new UhhcSolution(instance).read(root);
    }

    @Override
    public ObjectNode planToJson(PlanFile plan, Instance instance) {
        return new UhhcSolution(instance).toJson(plan);
    }
}
