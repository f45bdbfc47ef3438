package caresweep.solve.search;

import caresweep.solve.Parameter;
import caresweep.solve.ProblemData;
import caresweep.solve.SearchParameters;

/** What all parts of one search work on and with. */
record SearchContext(WorkingSolution solution, Neighbours neighbours, SearchParameters parameters, Rng rng) {
    static SearchContext of(ProblemData problem, SearchParameters parameters, long seed) {
        return new SearchContext(
                new WorkingSolution(problem, problem.costFunction),
                new Neighbours(problem, parameters),
                parameters,
                new Rng(seed));
    }

    /** True as often as a rate says. */
    boolean chance(Parameter rate) {
        return rng.chance(parameters.get(rate));
    }

    int count(Parameter parameter) {
        return parameters.count(parameter);
    }

    int randomOriginal() {
        return solution.problem.originals[rng.below(solution.problem.originals.length)];
    }
}
