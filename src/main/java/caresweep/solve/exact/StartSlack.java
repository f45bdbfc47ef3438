package caresweep.solve.exact;

import java.util.Arrays;

/** The starts that each visit of a route can have, within given windows, while its time costs the least. */
final class StartSlack {
    final long[] earliest;
    final long[] latest;

    /** The windows must leave the route a timing, and are also narrowed to the shift. */
    StartSlack(RouteNetwork network, Tariff tariff, int[] visits, Span[] windows, Span shift) {
        int last = visits.length - 1;
        earliest = new long[visits.length];
        latest = new long[visits.length];
        forward(
                network,
                visits,
                windows,
                tariff.shiftWithin(shift).from() + network.gap(tariff.caregiverClass(), 0, visits[0]));
        long wayHome = network.gap(tariff.caregiverClass(), visits[last], network.home);
        long returns = Math.min(shift.to(), Math.max(tariff.overtimeFrom(), earliest[last] + wayHome));
        backward(network, visits, windows, returns - wayHome);
        long busy = 0;
        for (int i = 0; i < last; i++) {
            busy += network.gap(visits[i], visits[i + 1]);
        }
        if (tariff.wage() > 0) {
            long length = Math.max(busy, earliest[last] - latest[0]);
            forward(network, visits, windows, earliest[last] - length);
            backward(network, visits, windows, latest[0] + length);
        }
    }

    private void forward(RouteNetwork network, int[] visits, Span[] windows, long first) {
        for (int i = 0; i < visits.length; i++) {
            long ready = i == 0 ? first : earliest[i - 1] + network.gap(visits[i - 1], visits[i]);
            earliest[i] = Math.max(ready, windows[i].from());
        }
    }

    private void backward(RouteNetwork network, int[] visits, Span[] windows, long last) {
        for (int i = visits.length - 1; i >= 0; i--) {
            long due = i == visits.length - 1 ? last : latest[i + 1] - network.gap(visits[i], visits[i + 1]);
            latest[i] = Math.min(due, windows[i].to());
        }
    }

    /** A timing halfway between the earliest and the latest, which the fewest cuts to come will rule out. */
    long[] middle() {
        long[] starts = new long[earliest.length];
        Arrays.setAll(starts, i -> (earliest[i] + latest[i]) / 2);
        return starts;
    }
}
