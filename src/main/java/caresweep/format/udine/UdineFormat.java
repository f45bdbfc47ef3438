package caresweep.format.udine;

import caresweep.format.base.InstanceFormat;
import caresweep.format.base.InstanceSource;
import caresweep.format.base.PlanFile;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Json;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Plan;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The JSON files of Ceschia, Di Gaspero, Rosati and Schaerf, in which the Mankowska, Kummer and Italian days come. */
public final class UdineFormat implements InstanceFormat {
    static final String NAME = "Udine";
    /** Published solutions round their times to three decimals. */
    private static final BigDecimal TOLERANCE = new BigDecimal("0.002");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean recognises(InstanceSource source) {
        return source instanceof InstanceSource.File one && isJson(one.file());
    }

    private static boolean isJson(InputFile file) {
        try {
            return Json.startsAnObject(file);
        } catch (BadInputException e) {
            return false;
        }
    }

    @Override
    public Instance read(InstanceSource source, Faults faults) {
        return UdineFile.read(((InstanceSource.File) source).file(), faults);
    }

    @Override
    public Path write(Instance instance, Path folder) throws IOException {
        Files.createDirectories(folder);
        return Files.writeString(
                folder.resolve("instance.json"), Json.MAPPER.writeValueAsString(UdineWriter.toJson(instance)) + "\n");
    }

    @Override
    public PlanFile readPlan(Json root, Instance instance) {
        Plan plan = UdineSolution.read(root, Objects.requireNonNull(instance.names()));
        return new PlanFile(
                plan,
                null,
                root.node().path("value").isNumber() ? root.get("value").number() : null);
    }

    @Override
    public ObjectNode planToJson(PlanFile plan, Instance instance) {
        return UdineSolution.toJson(plan.plan(), instance, Objects.requireNonNull(instance.names()));
    }

    @Override
    public BigDecimal planTolerance() {
        return TOLERANCE;
    }

    @Override
    public boolean ownsContent(InputFile file) {
        return isJson(file) && Text.read(file, Json.MAX_BYTES).contains("\"patients\"");
    }
}
