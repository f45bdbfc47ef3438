package caresweep.job;

import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.replay.ReplaySettings;
import caresweep.run.OwnSolver;
import caresweep.run.SolverEntry;
import caresweep.solve.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Reads a job file. */
final class JobFile {
    private static final List<String> KEYS =
            List.of("instances", "scenarios", "solvers", "seeds", "best_known", "plans", "replay");

    private static final Pattern RANGE = Pattern.compile("(\\d{1,18}) *\\.\\. *(\\d{1,18})");
    private static final int MAX_SEEDS = 1_000_000;

    private final InputFile file;
    private final Faults faults = new Faults(warning -> {});
    private final List<String> instances = new ArrayList<>();
    private final ScenarioBlocks scenarios = new ScenarioBlocks(faults);
    private final List<SolverBlock> blocks = new ArrayList<>();
    private final Map<String, SolverEntry> solvers = new LinkedHashMap<>();
    private final Set<Long> seeds = new LinkedHashSet<>();
    private Optional<String> bestKnown = Optional.empty();
    private boolean plans = true;
    private Optional<ReplaySettings> replay = Optional.empty();

    JobFile(InputFile file) {
        this.file = file;
    }

    Job read(JobSize.Use use, long heap) {
        Yaml.read(file).ifPresent(root -> root.eachKey(KEYS, faults, this::readKey));
        if (faults.attempt(() -> admittedSize(use, heap)).isPresent()) {
            faults.each(blocks, block -> block.addTo(solvers));
        }
        faults.throwIfAny();
        return new Job(
                instances,
                scenarios.all(),
                solvers.isEmpty() ? Map.of("default", new OwnSolver(Settings.DEFAULT)) : solvers,
                seeds.isEmpty() ? List.of(1L) : List.copyOf(seeds),
                bestKnown,
                plans,
                replay);
    }

    private JobSize admittedSize(JobSize.Use use, long heap) {
        JobSize size = new JobSize(
                Math.max(1, blocks.stream().mapToLong(SolverBlock::solvers).sum()),
                blocks.stream().mapToLong(SolverBlock::settingsInAll).sum(),
                JobSize.scenarios(scenarios.all()),
                Math.max(1, seeds.size()));
        size.requireRunsWithinLimit(file.path(), 1);
        size.requireRoom(file.path(), use, heap);
        return size;
    }

    private void readKey(String key, Yaml value) {
        switch (key) {
            case "instances" -> faults.each(value.items(), item -> instances.add(item.glob()));
            case "scenarios" -> scenarios.read(value);
            case "solvers" -> faults.each(value.entries(), solver -> blocks.add(new SolverBlock(solver, faults)));
            case "seeds" -> faults.each(value.items(), this::readSeeds);
            case "plans" -> plans = value.flag();
            case "replay" -> readReplay(value);
            default -> bestKnown = Optional.of(value.text());
        }
    }

    private void readReplay(Yaml block) {
        Set<String> given = new HashSet<>();
        block.eachKey(ReplaySettings.KEYS, faults, (key, value) -> {
            given.add(key);
            replay = Optional.of(
                    value.parse(text -> replay.orElse(ReplaySettings.CALM).with(key, text)));
        });
        if (!ReplaySettings.namesNoise(given)) {
            throw block.fault(ReplaySettings.NO_NOISE);
        }
    }

    private void readSeeds(Yaml item) {
        Matcher range = RANGE.matcher(item.text());
        long first = range.matches() ? Long.parseLong(range.group(1)) : item.whole();
        long last = range.matches() ? Long.parseLong(range.group(2)) : first;
        if (last < first) {
            throw item.fault(Faults.quote(item.text()) + " ends before it starts; write it as 1..10");
        }
        if (last - first >= MAX_SEEDS - seeds.size()) {
            throw item.fault(Faults.quote(item.text()) + " is over the limit of " + MAX_SEEDS + " seeds");
        }
        LongStream.rangeClosed(first, last).forEach(seed -> item.requireNew(seeds.add(seed)));
    }
}
