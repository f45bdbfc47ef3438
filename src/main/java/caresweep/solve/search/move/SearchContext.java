package caresweep.solve.search.move;

import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import java.util.Arrays;

/** What all parts of one search work on and with. */
public final class SearchContext {
    private final WorkingSolution solution;
    private final Neighbours neighbours;
    private final SearchParameters parameters;
    private final Rng rng;

    /** By parameter, since a move reads dozens. */
    private final double[] values;

    public SearchContext(WorkingSolution solution, SearchParameters parameters, long seed) {
        this.parameters = parameters;
        this.solution = solution;
        neighbours = new Neighbours(solution.problem, parameters);
        rng = new Rng(seed);
        values = Arrays.stream(Parameter.values()).mapToDouble(parameters::get).toArray();
    }

    public WorkingSolution solution() {
        return solution;
    }

    public Neighbours neighbours() {
        return neighbours;
    }

    public SearchParameters parameters() {
        return parameters;
    }

    public Rng rng() {
        return rng;
    }

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    public double get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    /** True as often as a rate says. */
    public boolean chance(Parameter rate) {
        return rng.chance(get(rate));
    }

    public int count(Parameter parameter) {
        return (int) get(parameter);
    }

    public int randomOriginal() {
        return solution.problem.originals[rng.below(solution.problem.originals.length)];
    }
}
