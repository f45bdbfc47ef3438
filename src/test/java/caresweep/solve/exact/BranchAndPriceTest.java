package caresweep.solve.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.StaffTerms;
import caresweep.model.TravelMatrix;
import caresweep.model.VisitTerms;
import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.Proof;
import caresweep.solve.ortools.ExactModel;
import caresweep.solve.presolve.Presolve;
import caresweep.testing.Days;
import caresweep.testing.Exhaustive;
import caresweep.testing.Proofs;
import caresweep.testing.Retimed;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BranchAndPriceTest {
    private static final Budget ENDLESS = new Budget(Double.POSITIVE_INFINITY, () -> false);

    @Test
    void tinyDaysAreProvenAtTheirOptimum() {
        assertThat(IntStream.range(0, 300).filter(Proofs::assertProvenRight).count())
                .isGreaterThan(200);
    }

    /** These are large enough for subset-row cuts, growing neighbourhoods and deep trees. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7})
    void largerDaysAreProvenAtTheValueOfTheCompactModel(int seed) {
        Instance day = Generator.generate(11, seed).withObjective(seed % 3 == 0 ? Objective.TRAVEL : Objective.COST);
        ProblemData problem = Presolve.of(day).problem();
        Proof proof = prove(problem, 1 + seed % 2, ENDLESS);
        Proof compact = ExactModel.solve(problem, proof.plan(), 1, 1, ENDLESS);
        assertThat(proof.lowerBound())
                .isEqualByComparingTo(Proofs.checkedValue(problem, proof))
                .isEqualByComparingTo(compact.lowerBound());
    }

    @Test
    void aStopAtAnyMomentGivesAValidBound() {
        ProblemData problem = Presolve.of(Generator.generate(12, 4)).problem();
        AtomicInteger all = new AtomicInteger();
        BigDecimal optimum = Proofs.checkedValue(problem, prove(problem, 1, stoppingAfter(Integer.MAX_VALUE, all)));
        List<Proof> stopped = IntStream.range(0, 12)
                .mapToObj(part -> prove(problem, 1, stoppingAfter(all.get() * part / 12, new AtomicInteger())))
                .toList();
        assertThat(stopped).noneMatch(Proof::infeasible);
        assertThat(stopped.stream().map(Proof::lowerBound))
                .isSorted()
                .allMatch(bound -> bound.compareTo(optimum) <= 0)
                .anyMatch(bound -> bound.signum() > 0 && bound.compareTo(optimum) < 0);
    }

    @Test
    void aPausedTreeGoesOnToTheSameProof() {
        ProblemData problem = Presolve.of(Generator.generate(12, 4)).problem();
        BranchAndPrice tree = BranchAndPrice.leastCost(problem, Optional.empty(), ENDLESS);
        tree.search(1, stoppingAfter(1, new AtomicInteger()));
        assertThat(tree.isUnfinished()).isTrue();
        assertThat(tree.search(2, ENDLESS).lowerBound())
                .isEqualByComparingTo(prove(problem, 1, ENDLESS).lowerBound());
        assertThat(tree.isUnfinished()).isFalse();
    }

    @Test
    void aWaitThatEitherPartnerCanTakeIsProvenWithoutTryingEveryMillionth() {
        // 4 and 5 start together. Each comes after a visit at 10 or before one at 300, so someone waits all the time
        // between.
        Instance whole = new Days()
                .staff(1, 1, 1)
                .staff(2, 1, 1)
                .visit(10, 10, 10, 1)
                .visit(300, 300, 10, 2)
                .visit(0, 400, 10, 1)
                .visit(0, 400, 10, 2)
                .together(4, 5)
                .build();
        Instance day = Retimed.of(whole, time -> time, length -> length == 0 ? 0 : length - 1);
        Proof proof = prove(Presolve.of(day).problem(), 1, ENDLESS);
        assertThat(proof.lowerBound().doubleValue()).isCloseTo(Exhaustive.optimum(day), within(1e-7));
    }

    @Test
    void visitsThatTakeNoTimeAtOnePlaceMakeNoEndlessRoute() {
        Days day = new Days().staff(1, 2, 1);
        IntStream.range(0, 9).forEach(visit -> day.visit(0, 400, 0, 1));
        ProblemData problem =
                Presolve.of(day.travel((from, to) -> from == 1 ? 5 : 0).build()).problem();
        assertThat(prove(problem, 1, ENDLESS).lowerBound()).isEqualByComparingTo("5");
    }

    @Test
    void partsMayFollowEachOtherWhereOnlyTheWholeGoesAgainstAPreference() {
        Instance day = new Days()
                .staff(1, 1, 1)
                .staff(1, 0, 1)
                .splittable(50, 90, 20, 1)
                .build();
        VisitTerms other = new VisitTerms(List.of(), VisitTerms.BINDING, 0, Set.of(2), Days.time(50), Set.of());
        assertThat(prove(withTerms(day, 2, other), 1, ENDLESS).lowerBound()).isEqualByComparingTo("50");
    }

    @Test
    void partsMayFollowEachOtherWhereOnlyTheWholeIsFarFromAnOwnPoint() {
        Instance day = new Days().staff(1, 1, 1).splittable(50, 90, 20, 1).build();
        long[][] legs = new long[6][6];
        legs[5][1] = Days.time(30);
        Instance fromHome = day.withTravel(new TravelMatrix(legs))
                .withStaff(List.of(day.staff().get(0).withTerms(new StaffTerms(1, 0, null, 0, Millionths.ONE))));
        assertThat(prove(Presolve.of(fromHome).problem(), 1, ENDLESS).lowerBound())
                .isEqualByComparingTo("20");
    }

    @Test
    void rulingOutOnePlanLeavesThoseThatAddARouteForWhatItSkips() {
        RouteNetwork network = withAnOptionalVisit();
        RouteColumn required = network.column(0, new int[] {1}, new long[] {50});
        FlowRow row = FlowRow.notAllOf(network, List.of(new IndexedPlan.Route(0, required.visits)));
        assertThat(row.upper()).isEqualTo(row.coefficient(required));
        assertThat(row.counts(network.skips.get(0))).isTrue();
    }

    @Test
    void eachSideOfABranchingCutsOffAVisitThatIsHalfSkipped() {
        RouteNetwork network = withAnOptionalVisit();
        RouteColumn optional = network.column(0, new int[] {2}, new long[] {50});
        assertThat(new Candidates(network).onRoutes(List.of(new ColumnValue(optional, 0.5))))
                .flatMap(candidate -> candidate.sides().get())
                .isNotEmpty()
                .noneMatch(side -> side.lower() <= 0.5 * side.coefficient(optional)
                        && 0.5 * side.coefficient(optional) <= side.upper());
    }

    private static RouteNetwork withAnOptionalVisit() {
        Instance day = new Days()
                .staff(1, 2, 1)
                .visit(50, 90, 20, 1)
                .splittable(50, 90, 20, 1)
                .build();
        VisitTerms optional = new VisitTerms(List.of(), Days.time(50), 0, Set.of(), VisitTerms.BINDING, Set.of());
        return new RouteNetwork(withTerms(day, 3, optional), Goal.COST);
    }

    private static ProblemData withTerms(Instance day, int id, VisitTerms terms) {
        return Presolve.of(day.withVisits(day.visits().stream()
                        .map(row -> row.id() == id ? row.withTerms(terms) : row)
                        .toList()))
                .problem();
    }

    @Test
    void beyondItsRoomTheFrontierGoesDepthFirstAndLosesNoBound() {
        Domain domain = new Domain(
                new RouteNetwork(Presolve.of(Generator.generate(10, 1)).problem(), Goal.COST));
        DoubleFunction<TreeNode> node = bound ->
                new TreeNode(domain, new Master.Seed(List.of(), List.of(), List.of()), Optional.empty(), bound, 0, 0);
        Frontier frontier = new Frontier(node.apply(0), 2);
        frontier.take(ENDLESS).orElseThrow();
        frontier.replace(List.of(node.apply(3), node.apply(1), node.apply(2)));
        assertThat(frontier.take(ENDLESS).orElseThrow().bound()).isEqualTo(1);
        frontier.replace(List.of(node.apply(7), node.apply(8)));
        assertThat(frontier.bound()).isEqualTo(2);
        assertThat(frontier.take(ENDLESS).orElseThrow().bound()).isEqualTo(8);
        frontier.giveUp(1.5);
        assertThat(frontier.bound()).isEqualTo(1.5);
    }

    private static Proof prove(ProblemData problem, int threads, Budget budget) {
        return BranchAndPrice.leastCost(problem, Optional.empty(), budget).search(threads, budget);
    }

    private static Budget stoppingAfter(int polls, AtomicInteger count) {
        return new Budget(Double.POSITIVE_INFINITY, () -> count.incrementAndGet() > polls);
    }
}
