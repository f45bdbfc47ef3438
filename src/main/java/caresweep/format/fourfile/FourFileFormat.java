package caresweep.format.fourfile;

import caresweep.format.base.InstanceFormat;
import caresweep.format.base.InstanceSource;
import caresweep.format.base.PlanFile;
import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.model.Instance;
import caresweep.model.Legend;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The folder of four files of van Montfort, Dullaert and Leitner. */
public final class FourFileFormat implements InstanceFormat {
    static final String NAME = Legend.NONE.format();
    static final List<String> FILES = List.of(StaffFile.NAME, VisitsFile.NAME, MatrixFile.NAME, DependencyFile.NAME);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean recognises(InstanceSource source) {
        return source instanceof InstanceSource.Folder;
    }

    @Override
    public Instance read(InstanceSource source, Faults faults) {
        return new FolderReader((InstanceSource.Folder) source, faults).read();
    }

    @Override
    public Path write(Instance instance, Path folder) throws IOException {
        new InstanceWriter(instance, false).write(folder);
        return folder;
    }

    /** The same for a day in minutes, with its windows and shifts as clock times. */
    public static Path writeInClockTimes(Instance instance, Path folder) throws IOException {
        new InstanceWriter(instance, true).write(folder);
        return folder;
    }

    @Override
    public PlanFile readPlan(Json root, Instance instance) {
        return PlanJson.read(root, instance);
    }

    @Override
    public ObjectNode planToJson(PlanFile plan, Instance instance) {
        return PlanJson.toJson(plan, instance);
    }

    @Override
    public boolean ownsName(String fileName) {
        return isOneOfTheFour(fileName) || WorkedFile.NAME.equalsIgnoreCase(fileName);
    }

    static boolean isOneOfTheFour(String fileName) {
        return FILES.contains(fileName.toLowerCase(Locale.ROOT));
    }
}
