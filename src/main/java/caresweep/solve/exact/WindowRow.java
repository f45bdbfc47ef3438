package caresweep.solve.exact;

/** A visit, if it is performed, starts in a span. */
record WindowRow(int visit, Span span) implements MasterRow {
    @Override
    public double upper() {
        return 0;
    }

    @Override
    public int coefficient(RouteColumn column) {
        int count = 0;
        for (int i = 0; i < column.visits.length; i++) {
            count += column.visits[i] == visit && !span.contains(column.starts[i]) ? 1 : 0;
        }
        return count;
    }

    @Override
    public void charge(DualPrices prices, double price) {
        prices.chargeStarts(visit, new Span(-Span.NEVER, span.from() - 1), price);
        prices.chargeStarts(visit, new Span(span.to() + 1, Span.NEVER), price);
    }

    @Override
    public boolean impose(Domain domain) {
        domain.narrow(visit, span);
        return true;
    }
}
