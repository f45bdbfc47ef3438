package caresweep.solve.exact;

import caresweep.solve.Budget;

/** What the nodes of a tree share. */
record TreeContext(
        RouteNetwork network, Neighbourhoods neighbourhoods, Pricing pricing, Incumbent incumbent, Budget budget) {}
