package caresweep.solve.search;

import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.anneal.Rng;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;

/** What all parts of one search work on and with. */
final class SearchContext {
    private final WorkingSolution solution;
    private final Neighbours neighbours;
    private final SearchParameters parameters;
    private final Rng rng;

    /** By parameter, since a move reads dozens. */
    private final double[] values;

    SearchContext(WorkingSolution solution, SearchParameters parameters, long seed) {
        this.parameters = parameters;
        this.solution = solution;
        neighbours = new Neighbours(solution.problem, parameters);
        rng = new Rng(seed);
        values = Arrays.stream(Parameter.values()).mapToDouble(parameters::get).toArray();
    }

    static SearchContext of(ProblemData problem, SearchParameters parameters, long seed) {
        return new SearchContext(new WorkingSolution(problem, problem.costFunction), parameters, seed);
    }

    WorkingSolution solution() {
        return solution;
    }

    Neighbours neighbours() {
        return neighbours;
    }

    SearchParameters parameters() {
        return parameters;
    }

    Rng rng() {
        return rng;
    }

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    double get(Parameter parameter) {
        return values[parameter.ordinal()];
    }

    /** True as often as a rate says. */
    boolean chance(Parameter rate) {
        return rng.chance(get(rate));
    }

    int count(Parameter parameter) {
        return (int) get(parameter);
    }

    int randomOriginal() {
        return solution.problem.originals[rng.below(solution.problem.originals.length)];
    }
}
