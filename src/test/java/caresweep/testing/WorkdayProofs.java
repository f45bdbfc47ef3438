package caresweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.check.Metrics;
import caresweep.check.Verdict;
import caresweep.model.Dependency;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Splitting;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.solve.Budget;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.Proof;
import caresweep.solve.exact.BranchAndPrice;
import caresweep.solve.ortools.ExactModel;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.presolve.Relaxation;
import caresweep.solve.presolve.StaffBound;
import caresweep.solve.presolve.TrivialBound;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Method exact, and each of its two models alone, on random days with the features of a working day. */
public final class WorkdayProofs {
    private static final Budget ENDLESS = new Budget(Double.POSITIVE_INFINITY, () -> false);
    private static final Settings EXACT =
            Settings.DEFAULT.withMethod(Method.EXACT).withTimeLimit("10m");
    private static final List<Feature> RELAXED = List.of(Feature.BREAKS, Feature.SEVERAL_WINDOWS);

    /** How far a day got. */
    public enum Result {
        REFUTED_BY_QUICK_PROOF,
        PROVEN_INFEASIBLE,
        PROVEN_EMPTY,
        PROVEN_OPTIMAL,
        BOUNDED,
        WITHOUT_PLAN
    }

    /** @param value that of the objective */
    private record Optimum(BigDecimal value, BigDecimal cost) {}

    private WorkdayProofs() {}

    /** The tree without a start, the compact model, and the whole method each equal exhaustive search. */
    public static Result assertProvenRight(int seed) {
        Random random = new Random(seed * 104_729L);
        Instance whole = tiny(seed, someFeatures(random), random);
        long thousandths = random.nextInt(4) == 0 ? 1 + random.nextInt(2_000) : 1_000;
        Instance day = scaled(whole, time -> time / 1_000 * thousandths);
        Optional<Optimum> optimum = optimum(whole, BigDecimal.valueOf(thousandths, 3));
        Outcome outcome = new Solver(EXACT.withIterations(seed % 2 * 30L)).solve(day);
        assertThat(outcome.status())
                .as("seed %s", seed)
                .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(optimum).as("seed %s", seed).isEqualTo(optimum.map(any -> of(outcome.verdict())));
        Presolve presolve = Presolve.of(day);
        if (presolve.impossibility().isPresent()) {
            return Result.REFUTED_BY_QUICK_PROOF;
        }
        ProblemData problem = presolve.problem();
        assertThat(byTree(problem)).as("the tree, seed %s", seed).isEqualTo(optimum);
        assertThat(byCompactModel(problem))
                .as("the compact model, seed %s", seed)
                .isEqualTo(optimum);
        optimum.ifPresent(best -> {
            assertThat(TrivialBound.of(problem)).as("seed %s", seed).isLessThanOrEqualTo(best.cost);
            assertThat(StaffBound.of(problem))
                    .as("seed %s", seed)
                    .isLessThanOrEqualTo(outcome.plan().routes().size());
        });
        if (optimum.isEmpty()) {
            return Result.PROVEN_INFEASIBLE;
        }
        return outcome.plan().routes().isEmpty() ? Result.PROVEN_EMPTY : Result.PROVEN_OPTIMAL;
    }

    /** On a day with breaks or several windows, no claim contradicts exhaustive search. */
    public static Result assertBoundedRight(int seed) {
        Random random = new Random(seed * 104_729L);
        List<Feature> features = new ArrayList<>(someFeatures(random));
        features.addAll(
                List.of(RELAXED, RELAXED.subList(0, 1), RELAXED.subList(1, 2)).get(random.nextInt(3)));
        Instance day = tiny(seed, features, random);
        Optional<Optimum> optimum = optimum(day, BigDecimal.ONE);
        Outcome outcome = new Solver(EXACT.withIterations(seed % 2 * 200L)).solve(day);
        if (optimum.isEmpty()) {
            assertThat(outcome.status()).as("seed %s", seed).isIn(Status.INFEASIBLE, Status.UNKNOWN);
            return outcome.status() == Status.INFEASIBLE ? Result.PROVEN_INFEASIBLE : Result.WITHOUT_PLAN;
        }
        assertThat(outcome.status()).as("seed %s", seed).isNotEqualTo(Status.INFEASIBLE);
        assertThat(outcome.lowerBound().orElseThrow()).as("seed %s", seed).isLessThanOrEqualTo(optimum.get().value);
        assertThat(outcome.message().contains("the bound is from the relaxed day"))
                .as("seed %s", seed)
                .isEqualTo(Relaxation.differsFrom(Presolve.of(day).problem()));
        if (outcome.status() != Status.OPTIMAL) {
            return Result.BOUNDED;
        }
        assertThat(optimum).as("seed %s", seed).contains(of(outcome.verdict()));
        return Result.PROVEN_OPTIMAL;
    }

    /** On a day that is too large for exhaustive search, and large enough for cuts and branches. True if it has a plan. */
    public static boolean assertModelsAgree(int seed) {
        Random random = new Random(seed * 104_729L);
        Presolve presolve = Presolve.of(varied(RandomWorkdays.of(busy(random), someFeatures(random), random), random));
        if (presolve.impossibility().isPresent()) {
            return false;
        }
        Optional<Optimum> optimum = byTree(presolve.problem());
        assertThat(optimum).as("seed %s", seed).isEqualTo(byCompactModel(presolve.problem()));
        return optimum.isPresent();
    }

    private static Optional<Optimum> optimum(Instance day, BigDecimal scale) {
        NavigableMap<Integer, Double> costs = Exhaustive.byCaregivers(day);
        if (costs.isEmpty()) {
            return Optional.empty();
        }
        boolean staff = day.costFunction().countsCaregivers();
        BigDecimal cost = Millionths.tidy(
                BigDecimal.valueOf(staff ? costs.firstEntry().getValue() : Collections.min(costs.values()))
                        .setScale(Millionths.DECIMALS, RoundingMode.HALF_UP)
                        .multiply(scale));
        return Optional.of(new Optimum(staff ? BigDecimal.valueOf(costs.firstKey()) : cost, cost));
    }

    private static Optimum of(Verdict verdict) {
        assertThat(verdict.violations()).isEmpty();
        Metrics metrics = verdict.metrics();
        return new Optimum(metrics.value(), metrics.weightedSum());
    }

    private static Optional<Optimum> byTree(ProblemData problem) {
        return proven(
                problem,
                none -> BranchAndPrice.fewestCaregivers(problem, none, 0, ENDLESS)
                        .search(1, ENDLESS),
                start -> BranchAndPrice.leastCost(problem, start, ENDLESS).search(1, ENDLESS));
    }

    private static Optional<Optimum> byCompactModel(ProblemData problem) {
        return proven(
                problem,
                none -> ExactModel.fewestCaregivers(problem, none, 0, 1, 1, ENDLESS),
                start -> ExactModel.solve(problem, start, 1, 1, ENDLESS));
    }

    /** The figures of the checked plan, which must meet the bounds. */
    private static Optional<Optimum> proven(
            ProblemData problem,
            Function<Optional<IndexedPlan>, Proof> fewest,
            Function<Optional<IndexedPlan>, Proof> cheapest) {
        boolean staff = problem.costFunction.countsCaregivers();
        Proof first = (staff ? fewest : cheapest).apply(Optional.empty());
        if (first.infeasible()) {
            return Optional.empty();
        }
        Proof last = staff ? cheapest.apply(first.plan()) : first;
        Optimum found =
                of(Checker.check(problem.instance, last.plan().orElseThrow().toPlan(problem)));
        assertThat(found)
                .isEqualTo(new Optimum(Millionths.tidy(first.lowerBound()), Millionths.tidy(last.lowerBound())));
        return Optional.of(found);
    }

    /** One at least. */
    private static List<Feature> someFeatures(Random random) {
        List<Feature> all = RandomWorkdays.FEATURES.stream()
                .filter(feature -> !RELAXED.contains(feature))
                .toList();
        Feature sure = all.get(random.nextInt(all.size()));
        return all.stream()
                .filter(feature -> feature == sure || random.nextBoolean())
                .toList();
    }

    private static Instance tiny(int seed, List<Feature> features, Random random) {
        int shape = random.nextInt(4);
        return varied(
                shape == 0 ? RandomWorkdays.linked(seed, features) : RandomWorkdays.tiny(seed, features, shape > 1),
                random);
    }

    /** Nine visits. Some shifts end early, so that overtime is worth weighing and some routes leave in it. */
    private static Instance busy(Random random) {
        Days days = new Days()
                .staff(3, 2, 0, 22 + random.nextInt(8), 3)
                .staff(2, 2, random.nextInt(4), 14 + random.nextInt(12), 1 + random.nextInt(2))
                .staff(3, 1, 0, 8 + random.nextInt(6), 1);
        for (int i = 0; i < 6; i++) {
            int opens = 2 + random.nextInt(12);
            days.visit(opens, opens + random.nextInt(7), 1 + random.nextInt(3), 1 + random.nextInt(3));
        }
        days.visit(6, 12, 2, 1).visit(5, 14, 2, 1).link(8, random.nextBoolean(), 1, 4);
        days.dependency(2, 3, Days.lag(2, 30, false), Days.lag(2, 30, false));
        days.splittable(4, 8 + random.nextInt(4), 4, 3).before(11, 12, 2, 8);
        return days.travel((from, to) -> random.nextInt(4)).build();
    }

    /** Under any objective and splitting rule, and sometimes with a group, with nothing required, or with odd wages. */
    private static Instance varied(Instance given, Random random) {
        Set<Integer> together = given.dependencies().stream()
                .filter(Dependency::isSynchronous)
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .collect(Collectors.toSet());
        boolean allOptional = random.nextInt(6) == 0;
        boolean grouped = allOptional || random.nextInt(3) > 0;
        List<Visit> rows = new ArrayList<>(given.visits());
        rows.subList(1, rows.size() - 1).replaceAll(row -> {
            boolean inGroup = together.contains(row.id());
            VisitTerms terms = row.terms();
            return row.part() == 0 && (inGroup ? grouped : allOptional)
                    ? row.withTerms(new VisitTerms(
                            terms.windows(),
                            random.nextInt(81) * Millionths.ONE / 4,
                            inGroup ? 1 : 0,
                            terms.preferred(),
                            terms.preferencePrice(),
                            terms.excluded()))
                    : row;
        });
        long cents = random.nextInt(4) == 0 ? 1 + random.nextInt(200) : 100;
        Instance day = given.withVisits(rows)
                .withStaff(given.staff().stream()
                        .map(row -> row.withWage(row.wage() / 100 * cents))
                        .toList())
                .withObjective(List.of(Objective.COST, Objective.COST, Objective.TRAVEL, Objective.STAFF)
                        .get(random.nextInt(4)));
        return random.nextInt(4) == 0 ? day.withSplitting(random.nextBoolean() ? Splitting.ALL : Splitting.NONE) : day;
    }

    /** With all times and prices changed by one factor, which changes the cost of every plan by it. */
    private static Instance scaled(Instance day, LongUnaryOperator by) {
        Instance plain = Retimed.of(day, by, by);
        LongUnaryOperator price = given -> given == VisitTerms.BINDING ? given : by.applyAsLong(given);
        List<Visit> visits = plain.visits().stream()
                .map(row -> {
                    VisitTerms terms = day.visit(row.id()).terms();
                    return row.withTerms(new VisitTerms(
                            List.of(),
                            price.applyAsLong(terms.skipPrice()),
                            terms.group(),
                            terms.preferred(),
                            price.applyAsLong(terms.preferencePrice()),
                            terms.excluded()));
                })
                .toList();
        List<StaffRow> staff = IntStream.range(0, day.staff().size())
                .mapToObj(row -> {
                    StaffTerms terms = day.staff().get(row).terms();
                    return plain.staff()
                            .get(row)
                            .withTerms(new StaffTerms(
                                    terms.startPoint(),
                                    terms.endPoint(),
                                    null,
                                    by.applyAsLong(terms.maxOvertime()),
                                    terms.overtimeFactor()));
                })
                .toList();
        return plain.withVisits(visits).withStaff(staff);
    }
}
