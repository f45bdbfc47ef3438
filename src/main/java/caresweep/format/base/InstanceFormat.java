package caresweep.format.base;

import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;

/** One way to store days and their plans. */
public interface InstanceFormat {
    /** As in "a NAME instance". The days that it reads carry it in their {@code Legend}. */
    String name();

    /** Whether this format is the one to read the source, or to say what is wrong with it. */
    boolean recognises(InstanceSource source);

    /** Reads a source that it recognises, and gathers all faults before it refuses. */
    Instance read(InstanceSource source, Faults faults);

    /** Writes a day into a folder, and gives what to read it from: that folder, or a file in it. */
    Path write(Instance instance, Path folder) throws IOException;

    PlanFile readPlan(Json root, Instance instance);

    ObjectNode planToJson(PlanFile plan, Instance instance);

    /** How far the times of other people's plans may be off. */
    default BigDecimal planTolerance() {
        return BigDecimal.ZERO;
    }

    /** Whether a file of this name is one of an instance's folder. No command overwrites it. */
    default boolean ownsName(String fileName) {
        return false;
    }

    /** Whether a file is a whole instance, sound or not, and so no plan or page. No command overwrites it. */
    default boolean ownsContent(InputFile file) {
        return false;
    }
}
