package caresweep.data;

import caresweep.format.Formats;
import caresweep.format.ampl.BredstromFile;
import caresweep.format.base.InstanceSource;
import caresweep.format.text.InputFile;
import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.scenario.SplittingRecipe;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A day of a public set: where its file lies, and its published value.
 *
 * @param objective the one that the value was published for
 * @param source of that value
 * @param durationFactor what the file's durations must be multiplied by to give the published day
 * @param recipe what makes this day of the one in the file, if it is derived
 */
public record PublicDay(
        DataSet set,
        String name,
        Pin pin,
        Objective objective,
        OptionalDouble published,
        String source,
        BigDecimal durationFactor,
        Optional<SplittingRecipe> recipe) {
    /** A file on GitHub, at one commit and with one content. */
    public record Pin(String repository, String commit, String path, int bytes, String sha256) {
        /** Its path on the server, in a mirror and in the cache alike. */
        String place() {
            return repository + "/" + commit + "/" + path;
        }

        public String home() {
            return "github.com/" + repository;
        }

        boolean isOf(byte[] content) {
            return DigestUtils.sha256Hex(content).equals(sha256);
        }
    }

    /** Reads the day from its file. */
    public Instance read(Path file, Consumer<String> warnings) {
        Instance filed =
                switch (set) {
                    case BREDSTROM, SPLITTING -> BredstromFile.read(InputFile.of(file), durationFactor);
                    case MANKOWSKA, KUMMER, ITALIAN, UHHC, BAZIRHA, BAZIRHA_WINDOWS ->
                        Formats.read(InstanceSource.at(file), warnings);
                };
        return recipe.map(steps -> steps.apply(filed)).orElse(filed);
    }

    /** The published value, if this is the published scenario. {@code usual} is the day's own objective. */
    public OptionalDouble publishedFor(Scenario scenario, Objective usual) {
        Scenario asPublished = Scenario.AS_IS.with(Axis.OBJECTIVE, objective.toString());
        return scenario.resolved(usual).equals(asPublished.resolved(usual)) ? published : OptionalDouble.empty();
    }

    /** As a user names it. */
    @Override
    public String toString() {
        return Catalogue.PREFIX + set + "/" + name;
    }
}
