package caresweep.solve.exact;

/** A task is performed once, or skipped. */
record CoverRow(RouteNetwork network, int task) implements MasterRow {
    @Override
    public double lower() {
        return 1;
    }

    @Override
    public double upper() {
        return 1;
    }

    @Override
    public int coefficient(RouteColumn column) {
        int count = 0;
        for (int visit : column.visits) {
            count += network.covers(visit, task) ? 1 : 0;
        }
        return count;
    }

    @Override
    public boolean counts(Skip skip) {
        return skip.tasks().get(task);
    }

    @Override
    public void charge(DualPrices prices, double price) {
        for (int row = 1; row < network.home; row++) {
            if (network.covers(row, task)) {
                prices.chargeVisit(row, price);
            }
        }
    }
}
