package caresweep.solve.workday;

import caresweep.model.Itinerary;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Between {@link Routes} and a {@link Plan}. */
final class PlanCodec {
    private final Workspace space;
    private final Nodes nodes;
    private final Routes routes;

    PlanCodec(Workspace space) {
        this.space = space;
        nodes = space.nodes;
        routes = space.routes;
    }

    /** A day with wages gets the cheaper times under any objective. */
    Plan plan() {
        boolean postpones = space.prices.delayPays || nodes.day.variant().hasWages();
        long[] starts = postpones ? space.postponement.starts() : routes.start;
        return new Plan(IntStream.range(0, nodes.routes)
                .mapToObj(route -> route(route, starts))
                .filter(route -> !route.isEmpty())
                .toList());
    }

    private Plan.Route route(int route, long[] starts) {
        List<Plan.Stop> stops = new ArrayList<>();
        List<Plan.Break> breaks = new ArrayList<>();
        Caregiver caregiver = nodes.caregivers[route];
        for (int node = routes.next[nodes.start(route)]; node != nodes.end(route); node = routes.next[node]) {
            BigDecimal start = Millionths.decimal(starts[node]);
            if (nodes.isVisit(node)) {
                stops.add(new Plan.Stop(node + 1, start));
            } else if (!routes.isOffDuty(node)) {
                breaks.add(new Plan.Break(routes.place[node] + 1, start));
            }
        }
        return new Plan.Route(caregiver.staffRow(), stops, breaks);
    }

    /**
     * Puts a checked plan on the empty routes, each visit held at its start, and without what breaks a convention. They
     * stay empty if that fails.
     */
    void load(Plan plan) {
        int[] taken = new int[nodes.day.staff().size() + 1];
        List<Integer> staffRows =
                Arrays.stream(nodes.caregivers).map(Caregiver::staffRow).toList();
        for (Plan.Route given : plan.rounded().routes()) {
            if (!given.isEmpty()) {
                link(given, staffRows.indexOf(given.staffRow()) + taken[given.staffRow()]++);
            }
        }
        IntStream.range(1, nodes.rows - 1).filter(routes::isPlaced).forEach(this::chooseOrders);
        Ruin ruin = new Ruin(space);
        IntStream.range(0, space.groups.count).filter(this::lacksAVisit).forEach(ruin::remove);
        IntStream.range(1, nodes.rows - 1)
                .filter(this::breaksAConvention)
                .forEach(row -> ruin.remove(space.groups.groupOf[row]));
        IntStream.range(0, nodes.routes)
                .filter(routes::endsWithLunch)
                .forEach(route -> routes.unlink(nodes.breakOf(route)));
        if (!space.timing.settle()) {
            routes.undo(0);
        }
        IntStream.range(0, nodes.routes).forEach(new BreakInsertion(space)::insertBest);
    }

    private void link(Plan.Route given, int route) {

        int after = nodes.start(route);
        for (Itinerary.Step step : Itinerary.of(nodes.day, given).steps()) {
            if (step.isBreak()) {
                int rest = step.place() - 1;
                routes.linkBreak(after, !nodes.rostered && rest == after ? Routes.AT_PREVIOUS : Routes.AT_NEXT);
            } else {
                routes.link(step.place() - 1, after);
                routes.holdUntil(
                        step.place() - 1, Math.max(nodes.opens[step.place() - 1][0], Millionths.of(step.start())));
            }
            after = routes.next[after];
            routes.loose.add(after);
        }
        routes.loose.add(nodes.end(route));
    }

    private void chooseOrders(int visit) {
        for (Tie tie : nodes.ties[visit]) {
            long lag = routes.hold[tie.partner] - routes.hold[visit];
            boolean second = tie.minLag.length > 1 && (lag < tie.minLag[0] || lag > tie.maxLag[0]);
            routes.journal.set(routes.order, tie.dependency, second ? 1 : 0);
        }
    }

    private boolean breaksAConvention(int visit) {
        return routes.isPlaced(visit)
                && Arrays.stream(nodes.ties[visit])
                        .filter(tie -> routes.isPlaced(tie.partner))
                        .anyMatch(tie -> (tie.apart && routes.routeOf[tie.partner] == routes.routeOf[visit])
                                || (tie.sharesWindow()
                                        && tie.ownFrom(routes.hold[tie.partner], 0) > routes.hold[visit]));
    }

    private boolean lacksAVisit(int group) {
        return Arrays.stream(space.groups.members[group])
                .anyMatch(whole -> !routes.isPlaced(whole) && !routes.isPlaced(space.groups.lastRowOf(whole)));
    }
}
