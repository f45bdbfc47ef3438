package caresweep.solve.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the master's duals add to the cost of a route. */
final class DualPrices {
    private final double[] ofVisit;
    private final double[] ofArc;
    private final List<List<Charge>> ofStarts;
    private final List<SubsetRowCut> cuts = new ArrayList<>();
    private final List<Double> ofPair = new ArrayList<>();
    private final List<List<Step>> steps;
    final PairPrices pairs;

    private record Charge(Span span, double price) {}

    /** Starts of a visit that all have one price. */
    record Step(Span span, double price) {}

    DualPrices(RouteNetwork network, List<MasterRow> rows, double[] duals) {
        ofVisit = new double[network.size];
        ofArc = new double[network.arc(network.classes, 0, 0)];
        ofStarts = Stream.<List<Charge>>generate(ArrayList::new)
                .limit(network.size)
                .toList();
        for (int row = 0; row < duals.length; row++) {
            if (duals[row] != 0) {
                rows.get(row).charge(this, -duals[row]);
            }
        }
        pairs = new PairPrices(
                network.size,
                cuts,
                ofPair.stream().mapToDouble(Double::doubleValue).toArray());
        steps = IntStream.range(0, network.size).mapToObj(this::findSteps).toList();
    }

    void chargeVisit(int row, double price) {
        ofVisit[row] += price;
    }

    void chargeArc(int arc, double price) {
        ofArc[arc] += price;
    }

    void chargeStarts(int row, Span span, double price) {
        if (!span.isEmpty()) {
            ofStarts.get(row).add(new Charge(span, price));
        }
    }

    void chargePairs(SubsetRowCut cut, double price) {
        cuts.add(cut);
        ofPair.add(price);
        for (int row = 0; row < ofVisit.length; row++) {
            ofVisit[row] += cut.count[row] == 2 ? price : 0;
        }
    }

    double ofArc(int arc) {
        return ofArc[arc];
    }

    /** In the order of time, and without holes. */
    List<Step> steps(int row) {
        return steps.get(row);
    }

    Span stepAt(int row, long start) {
        return steps(row).stream()
                .map(Step::span)
                .filter(span -> span.contains(start))
                .findFirst()
                .orElseThrow();
    }

    private List<Step> findSteps(int row) {
        NavigableSet<Long> changes = new TreeSet<>(List.of(Span.NEVER + 1));
        for (Charge charge : ofStarts.get(row)) {
            changes.add(charge.span.from());
            changes.add(charge.span.to() + 1);
        }
        List<Step> found = new ArrayList<>();
        long from = -Span.NEVER;
        for (long next : changes.tailSet(from, false)) {
            double price = ofVisit[row];
            for (Charge charge : ofStarts.get(row)) {
                price += charge.span.contains(from) ? charge.price : 0;
            }
            found.add(new Step(new Span(from, next - 1), price));
            from = next;
        }
        return found;
    }
}
