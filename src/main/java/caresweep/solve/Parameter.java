package caresweep.solve;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the local search can be tuned by, each with its default, perhaps another for UHHC days, its least and its greatest value. Counts are rounded
 * down.
 */
public enum Parameter {
    // Temperature and population

    /** In units of a typical short journey, as are the other temperatures. */
    START_TEMPERATURE(2.2, 0.001, 1_000, Scope.ALL),
    /** A run first cools down from so many times the first plan's melting point, if that is above the start. */
    MELT_HEAT(1, 0, 100, Scope.ALL),
    /** For a complete warm start, so that it is improved and not melted down. */
    WARM_START_TEMPERATURE(0.25, 0.001, 1_000, Scope.ALL),
    /** The temperature falls geometrically to this one. */
    END_TEMPERATURE(0.14, 0.001, 1_000, Scope.ALL),
    /** In this last share of the run, it is taken on down to nothing. */
    QUENCH_SHARE(0.1, 0.001, 1, Scope.ALL),
    /**
     * A factor on all temperatures, on a day whose cost has no wages in it.
     */
    HEAT_WITHOUT_WAGES(1.1, 0.01, 100, Scope.ALL),
    /** Where travel is next to nothing, this share of the mean duration stands for the typical journey. */
    MIN_JOURNEY_SHARE(0.06, 0, 1, Scope.ALL),
    /** After each stage, the worse plans of the population make way for the better. */
    STAGES(25, 1, 1_000, Scope.ALL),
    /** What one plan needs to cool down well, per visit squared. It sets the size of the population. */
    ITERATIONS_PER_PLAN(1.5, 10, 0.001, 1_000_000),
    /** The most plans that are annealed side by side. */
    MAX_POPULATION(64, 1, 1_000, Scope.ALL),
    /** The share of the population that goes on after a stage. */
    SURVIVING_SHARE(0.85, 0.01, 1, Scope.ALL),

    // Regions
    /** A day is annealed in regions of at least so many visits, if it has two. */
    REGION_VISITS(600, 2, 100_000, Scope.ALL),
    /** To keep more threads busy, regions may be as small as this. */
    MIN_REGION_VISITS(75, 2, 100_000, Scope.ALL),
    /** How often the borders are drawn anew. */
    ROUNDS(100, 1, 100_000, Scope.ALL),
    /** But a round has at least so many iterations per visit, up to a tenth of the run. */
    MIN_ROUND_ITERATIONS(15, 0, 100_000, Scope.ALL),

    // Penalties

    /** The iterations between two adjustments of the penalties, and two looks at the clock. */
    PENALTY_PERIOD(32, 1, 1_000, Scope.ALL),
    /** The factor on the penalty of each visit that is unserved at an adjustment. */
    PENALTY_GROWTH(1.05, 1, 10, Scope.ALL),
    /** The factor on the penalty of one random visit, if all are served. */
    PENALTY_DECAY(0.98, 0.1, 1, Scope.ALL),
    /** As a multiple of the usual cost of serving the visit. */
    MIN_PENALTY(0.5, 0.001, 1, Scope.ALL),
    /** Likewise. */
    MAX_PENALTY(1_000, 1, 1_000_000, Scope.ALL),
    /** For each route of a class that has no idle caregiver left, in typical journeys. */
    MAX_ROUTE_PENALTY(3, 0, 1_000, Scope.NETWORK),
    /** The share of the gap to the top wage that a caregiver's travel is charged at first. It fades to nothing. */
    TRAVEL_SURCHARGE(0.6, 0, 10, Scope.NETWORK),

    // Route elimination

    /** Under objective staff, the most of a run that goes to the number of caregivers, before their cost. */
    ELIMINATION_SHARE(0.6, 0, 1, Scope.NETWORK),
    /** It stays the same throughout. */
    ELIMINATION_TEMPERATURE(0.4, 0.001, 1_000, Scope.NETWORK),
    /** Added to the penalty of each visit that is unserved at an adjustment, in typical journeys. */
    ABSENCE_STEP(0.5, 0, 1_000, Scope.NETWORK),
    /** The share of those additions that each adjustment takes back. */
    ABSENCE_DECAY(0.0003, 0, 1, Scope.NETWORK),

    // Ruin

    /** The length of a visit's list of near visits. */
    NEIGHBOURS(30, 1, 1_000, Scope.ALL),
    /** What the time between two windows adds to the travel time in that list's distance. */
    NEIGHBOUR_TIME_WEIGHT(0.015, 0, 100, Scope.ALL),
    /** The most unserved visits that one move tries to insert. */
    RETRIED_AT_ONCE(10, 1, 1_000, Scope.ALL),
    /** How often a move centres on an unserved visit, if there is one. */
    UNSERVED_SEED_RATE(0.5, 0, 1, Scope.ALL),
    /** The visits that string removal aims at. Many small ruins do better than few large ones. */
    MEAN_REMOVED(3, 1, 100, Scope.ALL),
    /** The most visits in a row that leave one route. */
    MAX_STRING_LENGTH(8, 1, 100, Scope.ALL),
    /** How often removed visits take along those that they share a dependency with. */
    WITH_PARTNERS_RATE(0.6, 0, 1, Scope.ALL),
    /** How often the strings lie at the seed's time of day, and not around its neighbours. */
    SAME_TIME_RATE(0.4, 0, 1, Scope.ALL),
    /** How often the strings come from random routes, and not from near ones. */
    ANY_ROUTE_RATE(0.1, 0, 1, Scope.ALL),
    /** How often the move is an ejection. */
    EJECTION_RATE(0.15, 0, 1, Scope.NETWORK),
    /** How often another move is a segment exchange. */
    EXCHANGE_RATE(0.3, 0, 1, Scope.NETWORK),
    /** The most visits in a segment that reaches neither end of its route. */
    MAX_SEGMENT_LENGTH(4, 0, 100, Scope.NETWORK),
    /** How often a move that is neither is a tail swap. */
    TAIL_SWAP_RATE(0.15, 0, 1, Scope.ALL),
    /** How often a swap between two classes trades the whole routes. */
    WHOLE_ROUTE_RATE(0.2, 0, 1, Scope.ALL),
    /** How often a swap is with a random route, and not with a near one. */
    RANDOM_PARTNER_RATE(0.3, 0, 1, Scope.ALL),
    /** How often that random route is an idle one. */
    IDLE_PARTNER_RATE(0.3, 0, 1, Scope.ALL),
    /** How often a swap is followed by a string removal of half the size. */
    STRINGS_AFTER_SWAP_RATE(0.3, 0, 1, Scope.ALL),

    // Chain insertion, on days with blocked legs

    /** How often it is the move, on top of the share of legs that are blocked. */
    MIN_CHAIN_RATE(0.01, 0, 1, Scope.NETWORK),
    /** The limit of that, and the rate on a tiny day or while a visit with a blocked leg is unserved. */
    MAX_CHAIN_RATE(0.3, 0, 1, Scope.NETWORK),
    /** The most holes that one move cuts. */
    MAX_HOLES(3, 1, 100, Scope.NETWORK),
    /** In visits. */
    MAX_HOLE_LENGTH(10, 1, 100, Scope.NETWORK),
    /** How often a hole reaches to the end of its route, and how often it begins at the start of one. */
    WHOLE_TAIL_RATE(0.25, 0, 1, Scope.NETWORK),
    /** How often the longest chain is sought, and not one of a random length. */
    LONGEST_CHAIN_RATE(0.6, 0, 1, Scope.NETWORK),
    /** The insertions that the depth-first search may try. */
    CHAIN_STEPS_PER_ROW(6, 1, 1_000, Scope.NETWORK),
    /** The same for a hole in all. */
    MAX_CHAIN_STEPS(300, 1, 100_000, Scope.NETWORK),

    // Recreate

    /** How often the visits go back in random order, and not sorted by a random rule. */
    RANDOM_ORDER_RATE(0.5, 0, 1, Scope.NETWORK),
    /** The share of insertion positions that are passed over, for variety. */
    BLINK_RATE(0.005, 0.02, 0, 0.5),
    /** How often insertion costs get noise. */
    NOISE_RATE(0.05, 0.15, 0, 1),
    /** The most noise, in typical journeys. */
    NOISE(1, 3, 0, 1_000),
    /** How often a splittable visit is tried only whole or only split. */
    ONE_WAY_RATE(0.02, 0, 1, Scope.NETWORK),
    /** How often two visits with a dependency are placed together. */
    JOINT_RATE(0.9, 0, 1, Scope.NETWORK),
    /** The cheapest positions of each of two visits from which pairs are formed. */
    POSITIONS_PER_VISIT(5, 4, 1, 100),
    /** The cheapest insertions that are kept, in case the first fails or costs more than predicted. */
    CANDIDATES(3, 6, 1, 100),
    /** An insertion is not kept if it costs so many typical journeys more than the cheapest. */
    MARGIN_ALONE(2, 8, 0.001, 1_000),
    /** The same for the positions from which pairs are formed. */
    MARGIN_IN_PAIR(5, 8, 0.001, 1_000),
    /** A split is not tried if the whole visit costs less than the parts' care and so many typical journeys. */
    MIN_SPLIT_GAIN(0.5, 0, 1_000, Scope.NETWORK),
    /** Up to so many routes in use, all are looked at. */
    FEW_ROUTES(20, 0, 100_000, Scope.ALL),
    /** Beyond that, the routes of near visits that are looked at. */
    NEAR_ROUTES(10, 1, 1_000, Scope.ALL),

    // Breaks and optional visits
    /** How often the ruined routes lose their breaks too. */
    BREAK_REMOVAL_RATE(0.3, 0, 1, Scope.FEATURES),
    /** How often optional visits are inserted whatever they cost, since several may pay where one does not. */
    FORCED_RATE(0.05, 0, 1, Scope.FEATURES),
    /** With guaranteed hours or shift costs, how often a visit stays out for now if it would cost more than its penalty. */
    POSTPONE_RATE(0.9, 0, 1, Scope.NETWORK),
    /** On such days, how often a move that is no ejection or exchange calls out an idle caregiver. */
    CALL_OUT_RATE(0.2, 0, 1, Scope.NETWORK),

    // UHHC days
    /** A recreate gives up early, expecting this share of the cost of the care that is still to come. */
    CARE_SHARE(0.9, 0, 1, Scope.WEIGHTED),
    /** How often a move changes only a route's lunch or start times. */
    RETIMING_RATE(0.1, 0, 1, Scope.WEIGHTED),
    /** The share of the weights of waiting and imbalance that counts in the cost of a typical journey. */
    WAITING_HEAT(0.5, 0, 100, Scope.WEIGHTED),
    /** The same for the weight of the largest idle time, per caregiver. */
    IDLE_HEAT(1, 0, 100, Scope.WEIGHTED),
    /** Idle times that are about so many journeys below the largest count too, at first. It fades to nothing. */
    IDLE_SOFTNESS(1.5, 0, 1_000, Scope.WEIGHTED),
    /** An insertion is rewarded for bringing an idle time up to so many journeys below the largest. */
    IDLE_MARGIN(1, 0, 1_000, Scope.WEIGHTED),

    // The routing subproblem

    /** Its share of the run while it finds no new best plan. */
    MIN_SUBPROBLEM_SHARE(0.01, 0.001, 0.9, Scope.NETWORK),
    /** Its share while it does. */
    MAX_SUBPROBLEM_SHARE(0.2, 0.001, 0.9, Scope.NETWORK),
    /** It takes in routes until it has so many visits. */
    SUBPROBLEM_VISITS(16, 1, 1_000, Scope.NETWORK),
    /** Or so many routes. */
    MAX_SUBPROBLEM_ROUTES(5, 2, 100, Scope.NETWORK),
    /** The improving steps that OR-Tools may take in one call. */
    SUBPROBLEM_STEPS(30, 1, 100_000, Scope.NETWORK),
    /** What a call counts as under an iteration budget, where the clock may decide nothing. */
    SUBPROBLEM_ITERATIONS_PER_VISIT(60, 1, 100_000, Scope.NETWORK),

    // The selection of routes

    /** How often the best plan is recombined with the routes that the run has seen. */
    SELECTIONS(3, 0, 6, Scope.NETWORK),
    /** A selection chooses from one route for every so many iterations of the run. */
    ITERATIONS_PER_COLUMN(120, 1, 1_000_000, Scope.NETWORK),

    // Older names, each of which sets a parameter on the days that are not plain
    WORKDAY_START_TEMPERATURE(START_TEMPERATURE),
    WORKDAY_END_TEMPERATURE(END_TEMPERATURE),
    WORKDAY_ITERATIONS_PER_PLAN(ITERATIONS_PER_PLAN),
    WORKDAY_BLINK_RATE(BLINK_RATE),
    WORKDAY_NOISE_RATE(NOISE_RATE),
    WORKDAY_CANDIDATES(CANDIDATES),
    WORKDAY_MARGIN(MARGIN_ALONE),
    WORKDAY_NOISE(NOISE),
    WORKDAY_REMOVED(MEAN_REMOVED),
    WORKDAY_SWAP_RATE(TAIL_SWAP_RATE),
    WORKDAY_PAIR_POSITIONS(POSITIONS_PER_VISIT),
    WORKDAY_ROUTES(FEW_ROUTES),
    WORKDAY_TIME_WEIGHT(NEIGHBOUR_TIME_WEIGHT),
    /** Still accepted, but a break is always taken beside one of its route's visits. */
    FAR_BREAK_RATE(0.1, 0, 1, Scope.NONE);

    /** The days on which it has an effect. */
    private enum Scope {
        ALL(SearchKind.values()),
        NETWORK(SearchKind.PLAIN, SearchKind.WORKDAY),
        FEATURES(SearchKind.WORKDAY, SearchKind.WEIGHTED),
        WEIGHTED(SearchKind.WEIGHTED),
        NONE;

        @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
        private final Set<SearchKind> days;

        Scope(SearchKind... days) {
            this.days = Set.of(days);
        }
    }

    public final double usual;
    public final double min;
    public final double max;
    private final double usualIfWeighted;
    private final Scope scope;
    private final @Nullable Parameter newName;

    Parameter(double usual, double min, double max, Scope scope) {
        this(usual, usual, min, max, scope, null);
    }

    Parameter(double usual, double usualIfWeighted, double min, double max) {
        this(usual, usualIfWeighted, min, max, Scope.ALL, null);
    }

    Parameter(Parameter newName) {
        this(newName.usual, newName.usualIfWeighted, newName.min, newName.max, Scope.FEATURES, newName);
    }

    Parameter(double usual, double usualIfWeighted, double min, double max, Scope scope, @Nullable Parameter newName) {
        this.usual = usual;
        this.usualIfWeighted = usualIfWeighted;
        this.min = min;
        this.max = max;
        this.scope = scope;
        this.newName = newName;
    }

    public double usualOn(SearchKind day) {
        return day == SearchKind.WEIGHTED ? usualIfWeighted : usual;
    }

    public boolean hasEffectOn(SearchKind day) {
        return scope.days.contains(day);
    }

    /** For an older name, the parameter that it sets. */
    public Optional<Parameter> newName() {
        return Optional.ofNullable(newName);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
