package caresweep.algorithm;

import caresweep.check.Checker;
import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.solve.Budget;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.SearchKind;
import caresweep.solve.Settings;
import caresweep.solve.data.Subproblem;
import caresweep.solve.ortools.RoutingSubproblem;
import caresweep.solve.presolve.StaffBound;
import caresweep.solve.search.RouteElimination;
import caresweep.solve.search.Search;
import caresweep.solve.workday.WorkdaySearch;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** The local search, with the OR-Tools routing subproblem. */
final class SearchAlgorithm implements Algorithm {
    private final Settings settings;

    SearchAlgorithm(Settings settings) {
        this.settings = settings;
    }

    @Override
    public String name() {
        return "method " + Method.SEARCH;
    }

    @Override
    public Set<CostTerm> costTerms() {
        return EnumSet.allOf(CostTerm.class);
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public boolean countsCaregivers() {
        return true;
    }

    @Override
    public Conclusion solve(SolveRun run) {
        return SearchKind.of(run.instance()) != SearchKind.PLAIN
                ? searchWorkday(run)
                : search(run, settings.iterations(), run.budget());
    }

    private Conclusion searchWorkday(SolveRun run) {
        Instance day = run.instance();
        boolean staff = day.costFunction().countsCaregivers();
        int bound = staff
                        && run.problem().originals.length > 0
                        && !run.problem().horizon.isCutShort()
                ? StaffBound.of(run.problem())
                : 0;
        settings.parameters().unusedBy(SearchKind.WORKDAY).ifPresent(run::note);
        if (settings.subproblem()) {
            run.note("the routing subproblem was not run: it " + whyNoSubproblem(day));
        }
        Optional<WorkdaySearch.Found> best = new WorkdaySearch(
                        day, settings.parameters(), run.seed(), run.budget(), run.effort())
                .run(run.start(), settings.iterations(), bound);
        best.ifPresent(found -> {
            assert agrees(day, found) : "the search and the checker differ on the cost of " + found;
            run.offer(found.plan(), Improvement.Source.SEARCH);
        });
        String remark = best.isEmpty()
                ? "every plan that was tried lacks a break, ends too late or has a hard term above 0"
                : "";
        return staff ? Conclusion.needing(bound, remark) : Conclusion.unproven(remark);
    }

    private static String whyNoSubproblem(Instance day) {
        return Feature.of(day).isEmpty()
                ? "cannot minimise "
                        + day.costFunction()
                                .termsBeyond(RoutingSubproblem.TERMS)
                                .orElseThrow()
                : "does not support " + Feature.inWords(Feature.of(day));
    }

    private static boolean agrees(Instance day, WorkdaySearch.Found found) {
        double checked =
                Checker.check(day, found.plan()).metrics().weightedSum().doubleValue();
        return Math.abs(checked - found.cost()) <= 1e-9 * checked + 1e-6;
    }

    Conclusion search(SolveRun run, OptionalLong iterations, Budget budget) {
        settings.parameters().unusedBy(SearchKind.PLAIN).ifPresent(run::note);
        if (!run.problem().costFunction.countsCaregivers()) {
            lowerCost(run, iterations, budget);
            return Conclusion.unproven("");
        }
        int bound = StaffBound.of(run.problem());
        long before = run.effort().iterations();
        RouteElimination elimination =
                new RouteElimination(run.problem(), settings.parameters(), run.seed(), budget, run.effort());
        run.offerFeasibleRoutes(elimination.run(run.bestIndexed(), bound, iterations), Improvement.Source.SEARCH);
        long used = run.effort().iterations() - before;
        lowerCost(run, iterations.stream().map(all -> all - used).findFirst(), budget);
        return Conclusion.needing(bound, "");
    }

    private void lowerCost(SolveRun run, OptionalLong iterations, Budget budget) {
        Optional<String> beyond = settings.subproblem()
                ? run.instance().costFunction().termsBeyond(RoutingSubproblem.TERMS)
                : Optional.empty();
        Optional<Subproblem> subproblem = settings.subproblem() && beyond.isEmpty()
                ? Optional.of(new RoutingSubproblem(run.problem(), settings.parameters()))
                : Optional.empty();
        Search search = new Search(
                run.problem(), settings.parameters(), run.seed(), iterations, subproblem, budget, run.effort());
        run.offerFeasibleRoutes(search.run(run.bestIndexed(), run.threads()), Improvement.Source.SEARCH);
        beyond.ifPresent(terms -> run.note("the routing subproblem was not run: it cannot minimise " + terms));
    }
}
