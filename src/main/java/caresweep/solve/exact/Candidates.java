package caresweep.solve.exact;

import caresweep.solve.data.ProblemData;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The ways to branch that cut the master's solution off on both sides. */
final class Candidates {
    /** Starts that are fewer times the resolution apart than this count for less: they are soon moved together. */
    private static final double WIDE_HOLE = 100;

    private final RouteNetwork network;

    enum Kind {
        ROUTES,
        SPLIT,
        TOGETHER,
        CLASS,
        LINK,
        TIME,
        ARC,
        SERVED
    }

    /** What a branching is about, the same in every node. */
    record Subject(Kind kind, int one, int other) {}

    /** @param balance how much of the solution the side that cuts off less of it cuts off */
    record Candidate(Subject subject, double balance, Supplier<List<MasterRow>> sides) {}

    Candidates(RouteNetwork network) {
        this.network = network;
    }

    /** None if the solution is one set of routes, whatever their times. */
    List<Candidate> onRoutes(List<ColumnValue> support) {
        Map<Subject, Double> flows = new LinkedHashMap<>();
        for (ColumnValue chosen : support) {
            RouteColumn column = chosen.column();
            for (int leg = 0; leg <= column.visits.length; leg++) {
                for (Subject subject :
                        subjects(column.caregiverClass, column.from(leg), column.to(leg, network.home))) {
                    flows.merge(subject, chosen.value(), Double::sum);
                }
            }
        }
        List<Candidate> found = new ArrayList<>();
        flows.forEach((subject, flow) -> {
            double balance = Math.abs(flow - Math.rint(flow));
            if (balance > 100 * Master.TOLERANCE) {
                found.add(new Candidate(subject, balance, () -> sides(subject, flow)));
            }
        });
        return found;
    }

    /** What a leg counts for. */
    private List<Subject> subjects(int caregiverClass, int from, int to) {
        ProblemData problem = network.problem;
        int left = problem.originalOf[from];
        int reached = problem.originalOf[to];
        List<Subject> subjects = new ArrayList<>(List.of(new Subject(Kind.ARC, from, to)));
        if (from == 0) {
            subjects.add(new Subject(Kind.ROUTES, caregiverClass, 0));
            subjects.add(new Subject(Kind.ROUTES, -1, 0));
        }
        if (left != reached) {
            subjects.add(new Subject(Kind.LINK, Math.min(left, reached), Math.max(left, reached)));
        }
        if (network.tasksOf[to].length == 2) {
            subjects.add(new Subject(Kind.SPLIT, to, 0));
        }
        if (network.tasksOf[to].length == 2 || left == reached) {
            subjects.add(new Subject(Kind.TOGETHER, reached, 0));
        }
        if (problem.prices.isOptional(reached) && network.covers(to, network.tasksOf[reached][0])) {
            subjects.add(new Subject(Kind.SERVED, 0, network.tasksOf[reached][0]));
        }
        for (int task : network.tasksOf[to]) {
            subjects.add(new Subject(Kind.CLASS, caregiverClass, task));
        }
        return subjects;
    }

    private interface ArcTest {
        boolean holds(int caregiverClass, int from, int to);
    }

    private List<MasterRow> sides(Subject subject, double flow) {
        int[] originalOf = network.problem.originalOf;
        int one = subject.one;
        int other = subject.other;
        return switch (subject.kind) {
            case ROUTES -> around(FlowRow.departures(network, c -> one < 0 || c == one), flow);
            case SPLIT ->
                either(
                        network.tasksOf[one][0],
                        into(to -> to == one, (c, from, to) -> true),
                        into(to -> to != one && originalOf[to] == one, (c, from, to) -> true));
            case TOGETHER ->
                around(into(to -> originalOf[to] == one, (c, from, to) -> to == one || originalOf[from] == one), flow);
            case CLASS ->
                either(
                        other,
                        into(to -> network.covers(to, other), (c, from, to) -> c == one),
                        into(to -> network.covers(to, other), (c, from, to) -> c != one));
            case SERVED -> around(into(to -> network.covers(to, other), (c, from, to) -> true), flow);
            case LINK ->
                around(
                        into(
                                to -> originalOf[to] == one || originalOf[to] == other,
                                (c, from, to) -> originalOf[from] == one + other - originalOf[to]),
                        flow);
            case ARC -> around(into(to -> to == other, (c, from, to) -> from == one), flow);
            case TIME -> throw new IllegalArgumentException("a time is no flow");
        };
    }

    private List<MasterRow> around(BitSet arcs, double flow) {
        return List.of(
                FlowRow.atMost(network, arcs, Math.floor(flow)), FlowRow.atLeast(network, arcs, Math.ceil(flow)));
    }

    /** A task is served by way of some arcs, or not. If it may be skipped, barring the others does not force the first. */
    private List<MasterRow> either(int task, BitSet arcs, BitSet others) {
        boolean optional = network.skips.stream().anyMatch(skip -> skip.tasks().get(task));
        return List.of(
                FlowRow.atMost(network, arcs, 0),
                optional ? FlowRow.atLeast(network, arcs, 1) : FlowRow.atMost(network, others, 0));
    }

    private BitSet into(IntPredicate heads, ArcTest test) {
        BitSet arcs = new BitSet();
        IntStream.rangeClosed(1, network.home).filter(heads).forEach(to -> {
            for (int c = 0; c < network.classes; c++) {
                for (int from = 0; from < network.home; from++) {
                    if (test.holds(c, from, to)) {
                        arcs.set(network.arc(c, from, to));
                    }
                }
            }
        });
        return arcs;
    }

    /** For each visit with a dependency, the time that parts its starts most evenly. */
    List<Candidate> onTimes(Starts starts) {
        List<Candidate> found = new ArrayList<>();
        for (int visit = 1; visit < network.home; visit++) {
            if (network.problem.dependenciesOf[visit].length > 0) {
                onTime(starts, visit).ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<Candidate> onTime(Starts starts, int visit) {
        double best = 0;
        double balance = 0;
        long time = 0;
        for (Starts.Start early : starts.of(visit)) {
            for (Starts.Start late : starts.of(visit)) {
                long hole = late.span().from() - early.span().to();
                double less = hole < 1
                        ? 0
                        : Math.min(
                                starts.inside(
                                        visit,
                                        new Span(-Span.NEVER, early.span().to())),
                                starts.inside(visit, new Span(late.span().from(), Span.NEVER)));
                if (less * hole > best) {
                    best = less * hole;
                    balance = less * Math.min(1, hole / (WIDE_HOLE * network.resolution));
                    time = early.span().to() + (hole - 1) / 2;
                }
            }
        }
        List<MasterRow> sides = List.of(
                new WindowRow(visit, new Span(-Span.NEVER, time)),
                new WindowRow(visit, new Span(time + 1, Span.NEVER)));
        return best == 0
                ? Optional.empty()
                : Optional.of(new Candidate(new Subject(Kind.TIME, visit, 0), balance, () -> sides));
    }
}
