package caresweep.run;

import caresweep.model.Instance;
import caresweep.replay.Replay;
import caresweep.replay.ReplaySettings;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A day under a scenario, both as the solver sees it and as it really is. They differ only under a buffer. */
public final class ScenarioDay {
    private final Instance files;
    private final Scenario scenario;
    private final Instance planned;
    private @Nullable Instance real;
    private List<Integer> identities = List.of();

    /** Throws a {@link BadInputException} if the scenario cannot apply. */
    public ScenarioDay(Instance files, Scenario scenario) {
        this.files = files;
        this.scenario = scenario;
        planned = scenario.apply(files);
    }

    public Instance planned() {
        return planned;
    }

    /** Throws a {@link BadInputException} for a day with soft windows. */
    public Replay replay(ReplaySettings settings) {
        if (real == null) {
            real = scenario.changes(Axis.BUFFER)
                    ? scenario.with(Axis.BUFFER, Axis.AS_IS).apply(files)
                    : planned;
            identities = scenario.identities(files);
        }
        return new Replay(planned, real, identities, settings);
    }
}
