package caresweep.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** When the master's solution starts each visit. */
final class Starts {
    private final List<List<Start>> byRow;
    private final long blur;

    /** A share of a visit, which may start anywhere in a span. */
    record Start(Span span, double value) {}

    private Starts(RouteNetwork network) {
        blur = network.resolution / 2;
        byRow = Stream.<List<Start>>generate(ArrayList::new).limit(network.size).toList();
    }

    /** As the columns have them. */
    static Starts fixed(RouteNetwork network, List<ColumnValue> support) {
        Starts starts = new Starts(network);
        support.forEach(chosen -> starts.add(chosen, chosen.column().starts, chosen.column().starts));
        return starts;
    }

    /** With all the starts that would leave a column's reduced cost as it is. A clash among these costs something to mend. */
    static Starts movable(RouteNetwork network, List<ColumnValue> support, Domain domain, DualPrices prices) {
        Starts starts = new Starts(network);
        for (ColumnValue chosen : support) {
            RouteColumn column = chosen.column();
            Span[] windows = new Span[column.visits.length];
            Arrays.setAll(
                    windows,
                    i -> domain.window(column.caregiverClass, column.visits[i])
                            .within(prices.stepAt(column.visits[i], column.starts[i])));
            StartSlack slack = new StartSlack(
                    network, network.tariffOf(column), column.visits, windows, domain.window(column.caregiverClass, 0));
            starts.add(chosen, slack.earliest, slack.latest);
        }
        return starts;
    }

    private void add(ColumnValue chosen, long[] earliest, long[] latest) {
        for (int i = 0; i < earliest.length; i++) {
            byRow.get(chosen.column().visits[i])
                    .add(new Start(new Span(earliest[i] - blur, latest[i] + blur), chosen.value()));
        }
    }

    List<Start> of(int row) {
        return byRow.get(row);
    }

    /** How much of a row is sure to start in a span. */
    double inside(int row, Span span) {
        double sum = 0;
        for (Start start : byRow.get(row)) {
            sum += span.contains(start.span) ? start.value : 0;
        }
        return sum;
    }

    /** How much of a row is sure to start in none of the spans. */
    double outside(int row, List<Span> spans) {
        double sum = 0;
        for (Start start : byRow.get(row)) {
            boolean meets = false;
            for (Span span : spans) {
                meets |= !span.within(start.span).isEmpty();
            }
            sum += meets ? 0 : start.value;
        }
        return sum;
    }
}
