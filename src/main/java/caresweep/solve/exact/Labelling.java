package caresweep.solve.exact;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Dynamic programming over the routes of a {@link PricingGraph}, in the order of time. A label first arrives at a visit,
 * and if no other arrival dominates it, starts the visit once in each step of its price.
 */
final class Labelling {
    /** In place of a step. */
    private static final int ARRIVED = -1;

    final PricingGraph graph;
    final LabelPool labels;
    final Agenda agenda;

    /** By visit: the labels that start it, and have been extended. */
    final LabelBucket[] settled;

    private final LabelBucket[] arrived;
    private final LabelHeap open;

    /** By visit: the cheapest arrival that has been opened, or 0. */
    private final int[] leader;

    /** By visit: {@link PricingGraph#expired} at the start of a slot, and that time. */
    private final long[] expired;

    private final long[] expiredAt;

    /** Otherwise dominance looks at time and cost alone, and may lose the best route. */
    private final boolean exact;

    /** The label of the opposite direction with which {@link #join} last found a route. */
    int joined;

    /** Decides whether a label is worth extending along an arc. */
    interface Filter {
        Filter NONE = (label, arc) -> true;

        boolean passes(int label, int arc);
    }

    /** Kept from one labelling to the next, for their arrays. */
    record Storage(LabelPool labels, Agenda agenda) {
        Storage() {
            this(new LabelPool(), new Agenda());
        }
    }

    Labelling(PricingGraph graph, Storage storage, boolean exact) {
        this.graph = graph;
        this.exact = exact;
        int size = graph.network.size;
        labels = storage.labels;
        agenda = storage.agenda;
        open = new LabelHeap(labels);
        settled = Stream.generate(LabelBucket::new).limit(size).toArray(LabelBucket[]::new);
        arrived = Stream.generate(LabelBucket::new).limit(size).toArray(LabelBucket[]::new);
        leader = new int[size];
        expired = new long[size];
        expiredAt = new long[size];
        Arrays.fill(expiredAt, Span.NEVER);
        agenda.reset(graph.hull());
        leaveSource();
    }

    private void leaveSource() {
        labels.count = 0;
        labels.reserve(graph.pairs.words);
        labels.visit[0] = graph.source;
        labels.time[0] = graph.opens[graph.source][0];
        labels.flat[0] = 0;
        labels.slope[0] = -graph.wage * graph.closes[graph.source][0];
        labels.memory[0] = 0;
        Arrays.fill(labels.unpaired, 0, graph.pairs.words, 0);
        labels.count = 1;
        settle(0);
    }

    /** Works through the agenda's first slot. False if it was told to stop before. */
    boolean advance(Filter filter, BooleanSupplier stop) {
        while (!stop.getAsBoolean()) {
            while (!agenda.isSlotEmpty()) {
                take(agenda.remove(), filter);
            }
            if (open.isEmpty()) {
                return true;
            }
            close(open.remove());
        }
        return false;
    }

    private void take(long entry, Filter filter) {
        int label = Agenda.label(entry);
        int arc = Agenda.arc(entry);
        if (arc == Agenda.OPEN) {
            open.add(label);
        } else if (filter.passes(label, arc)) {
            arrive(label, arc);
        }
    }

    private void close(int label) {
        int visit = labels.visit[label];
        if (labels.step[label] != ARRIVED) {
            if (!isDominated(label, settled[visit])) {
                settle(label);
            }
        } else if (!isDominated(label, arrived[visit])) {
            arrived[visit].add(labels, label);
            start(label);
        }
    }

    private void settle(int label) {
        int visit = labels.visit[label];
        settled[visit].add(labels, label);
        int[] heads = graph.head[visit];
        long[] gaps = graph.gap[visit];
        long[] barring = graph.barring[visit];
        long time = labels.time[label];
        long memory = labels.memory[label];
        for (int arc = 0; arc < heads.length; arc++) {
            int next = heads[arc];
            long arrival = time + gaps[arc];
            if (arrival <= graph.lastStart[next] && (memory & barring[next]) == 0 && next != graph.sink) {
                agenda.add(Math.max(arrival, graph.firstStart[next]), label, arc);
            }
        }
    }

    private void arrive(int label, int arc) {
        int draft = draft(label, arc);
        int next = labels.visit[draft];
        int best = leader[next];
        if ((best != 0 && dominates(best, draft)) || isDominated(draft, arrived[next])) {
            return;
        }
        if (best == 0 || labels.time[best] < agenda.slotStart() || labels.flat[draft] < labels.flat[best]) {
            leader[next] = draft;
        }
        open.add(labels.count++);
    }

    private int draft(int label, int arc) {
        labels.reserve(graph.pairs.words);
        int draft = labels.count;
        int visit = labels.visit[label];
        int next = graph.head[visit][arc];
        long gap = graph.gap[visit][arc];
        double added = graph.cost[visit][arc] + graph.pairs.extend(labels.unpaired, label, next, draft);
        labels.visit[draft] = next;
        labels.parent[draft] = label;
        labels.arc[draft] = arc;
        labels.step[draft] = ARRIVED;
        labels.memory[draft] = graph.neighbourhoods.carry(labels.memory[label], visit, next);
        labels.time[draft] = labels.time[label] + gap;
        labels.flat[draft] = labels.flat[label] + graph.wage * gap + added;
        labels.slope[draft] = labels.slope[label] + added;
        fit(draft, graph.firstStart[next], graph.lastStart[next]);
        return draft;
    }

    /** Makes a label start within a window: it waits for the opening, and after the closing any delay is paid. */
    private void fit(int label, long opens, long closes) {
        labels.time[label] = Math.max(labels.time[label], opens);
        labels.slope[label] = larger(labels.slope[label], labels.flat[label] - graph.wage * closes);
        labels.flat[label] = larger(labels.flat[label], labels.slope[label] + graph.wage * labels.time[label]);
    }

    private void start(int arrival) {
        int visit = labels.visit[arrival];
        for (int step = 0; step < graph.closes[visit].length; step++) {
            if (labels.time[arrival] <= graph.closes[visit][step]) {
                int label = labels.copy(arrival, graph.pairs.words);
                labels.step[label] = step;
                labels.time[label] = labels.time[arrival];
                labels.flat[label] = labels.flat[arrival] + graph.price[visit][step];
                labels.slope[label] = labels.slope[arrival] + graph.price[visit][step];
                fit(label, graph.opens[visit][step], graph.closes[visit][step]);
                agenda.add(labels.time[label], label, Agenda.OPEN);
            }
        }
    }

    /** Math.max also minds NaN and the sign of 0, which takes time. */
    private static double larger(double one, double other) {
        return one > other ? one : other;
    }

    private boolean dominates(int one, int other) {
        double margin = -larger(labels.flat[one] - labels.flat[other], labels.slope[one] - labels.slope[other]);
        return margin >= 0
                && labels.time[one] <= labels.time[other]
                && (labels.memory[one] & foreignTo(other)) == 0
                && (!exact || graph.pairs.riskIsWithin(labels.unpaired, one, other, margin));
    }

    /** No label in a bucket is later than an open one, so time needs no comparing. */
    private boolean isDominated(int label, LabelBucket bucket) {
        double flat = labels.flat[label];
        double slope = labels.slope[label];
        long foreign = foreignTo(label);
        for (int i = 0; i < bucket.count && bucket.flat[i] <= flat; i++) {
            if (bucket.slope[i] <= slope && (bucket.memory[i] & foreign) == 0) {
                double margin = -larger(bucket.flat[i] - flat, bucket.slope[i] - slope);
                if (!exact || graph.pairs.riskIsWithin(labels.unpaired, bucket.label[i], label, margin)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The bits that a label's memory must not have, to dominate this one. */
    private long foreignTo(int label) {
        if (!exact) {
            return 0;
        }
        int visit = labels.visit[label];
        if (expiredAt[visit] != agenda.slotStart()) {
            expiredAt[visit] = agenda.slotStart();
            expired[visit] = graph.expired(visit, expiredAt[visit]);
        }
        return ~(labels.memory[label] | expired[visit]);
    }

    /**
     * The least reduced cost below the limit of a route that a label, an arc and a settled label of the opposite
     * direction make; or else the limit. With {@code any}, the first that is below it will do.
     */
    double join(int label, int arc, Labelling opposite, double limit, boolean any) {
        int visit = labels.visit[label];
        int next = graph.head[visit][arc];
        LabelBucket bucket = opposite.settled[next];
        long latest = -(labels.time[label] + graph.gap[visit][arc]);
        double flat = labels.flat[label] + graph.cost[visit][arc] + graph.wage * graph.gap[visit][arc];
        if (bucket.count == 0 || flat + bucket.flat[0] >= limit) {
            return limit;
        }
        double slope = labels.slope[label] + graph.cost[visit][arc];
        long barred = graph.neighbourhoods.translate(labels.memory[label], visit, opposite.graph.barring[next]);
        double best = limit;
        for (int i = 0; i < bucket.count && flat + bucket.flat[i] < best; i++) {
            if (bucket.time[i] <= latest && (bucket.memory[i] & barred) == 0 && slope + bucket.slope[i] < best) {
                double cost = larger(flat + bucket.flat[i], slope + bucket.slope[i])
                        + graph.pairs.ofJoining(labels.unpaired, label, opposite.labels.unpaired, bucket.label[i]);
                if (cost < best) {
                    best = cost;
                    joined = bucket.label[i];
                    if (any) {
                        break;
                    }
                }
            }
        }
        return best;
    }
}
