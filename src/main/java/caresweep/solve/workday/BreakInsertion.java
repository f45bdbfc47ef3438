package caresweep.solve.workday;

import caresweep.solve.Parameter;

/** Puts a route's break where it costs the least, by trying the few positions that its window leaves. */
final class BreakInsertion {
    private final Workspace space;
    private final Nodes nodes;
    private final Routes routes;

    private double least;
    private int bestAfter;
    private int bestAt;

    BreakInsertion(Workspace space) {
        this.space = space;
        nodes = space.nodes;
        routes = space.routes;
    }

    /** Leaves it out if it is not due, or costs more than to miss it. The same routes give the same result. */
    void insertBest(int route) {
        if (begin(route)) {
            tryBesideVisits(route);
            finish();
        }
    }

    /** Now and then it takes a random position, which may suit the visits that are to come. */
    void insertAnywhere(int route) {
        if (!begin(route)) {
            return;
        }
        if (routes.visitCount[route] > 0 && space.chance(Parameter.WORKDAY_NOISE_RATE)) {
            tryAt(randomNode(route), nodes.rostered || space.rng.flip() ? Routes.AT_NEXT : Routes.AT_PREVIOUS);
        }
        if (bestAfter == Nodes.NONE) {
            tryBesideVisits(route);
        }
        finish();
    }

    /** Takes out a lunch that no patient has come to follow. False if the times fail without it. */
    boolean dropIfLast(int route) {
        if (!routes.endsWithLunch(route)) {
            return true;
        }
        routes.unlink(nodes.breakOf(route));
        return space.timing.settle();
    }

    private int randomNode(int route) {
        int node = nodes.start(route);
        for (int steps = space.rng.below(routes.visitCount[route] + (nodes.rostered ? 0 : 1)); steps > 0; steps--) {
            node = routes.next[node];
        }
        return node;
    }

    private boolean begin(int route) {
        least = space.guide.total();
        bestAfter = Nodes.NONE;
        return space.measures.figures[route].missesBreak;
    }

    private void tryBesideVisits(int route) {
        int rest = nodes.breakOf(route);
        for (int after = nodes.start(route); after != nodes.end(route); after = routes.next[after]) {
            int following = routes.next[after];
            boolean isFirst = after == nodes.start(route);
            if (!isFirst && routes.end(after) > nodes.closes[rest][0]) {
                return;
            }
            if (!isFirst && fitsBefore(following, rest)) {
                continue;
            }
            if (nodes.isVisit(following)) {
                tryAt(after, Routes.AT_NEXT);
            }
            if (!nodes.rostered) {
                tryAt(after, Routes.AT_PREVIOUS);
            }
        }
    }

    /** Whether there is time for a visit before the break can start, and the break may come after it. */
    private boolean fitsBefore(int node, int rest) {
        return nodes.isVisit(node)
                && routes.end(node) < nodes.opens[rest][0]
                && (!nodes.rostered || nodes.isVisit(routes.next[node]));
    }

    private void tryAt(int after, int at) {
        int mark = routes.journal.mark();
        routes.linkBreak(after, at);
        if (space.timing.settle() && space.guide.total() < least) {
            least = space.guide.total();
            bestAfter = after;
            bestAt = at;
        }
        routes.undo(mark);
    }

    private void finish() {
        if (bestAfter != Nodes.NONE) {
            routes.linkBreak(bestAfter, bestAt);
            space.timing.settle();
        }
    }
}
