package caresweep.solve.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;

/**
 * Takes the candidate that raises both sides the most. The likeliest are tried on the master as it is, and the best of
 * those with some pricing, which often undoes most of the rise.
 */
final class StrongBranching {
    private static final int SHORTLIST = 24;
    private static final int SIMPLEX_STEPS = 30;
    private static final int FINALISTS = 3;
    private static final int PRICING_ROUNDS = 4;

    /** A side that does not rise still leaves the other's rise to count. */
    private static final double LEAST_RISE = 1e-3;

    private final TreeContext context;

    /** Running means: of a subject's scores, and of the share of a score that has outlasted the pricing. */
    private final Map<Candidates.Subject, Double> scores = new HashMap<>();

    private final Map<Candidates.Subject, Double> lasting = new HashMap<>();
    private final Map<Candidates.Kind, Double> lastingByKind = new EnumMap<>(Candidates.Kind.class);

    private record Trial(Candidates.Subject subject, List<TreeNode> children, double score) {}

    StrongBranching(TreeContext context) {
        this.context = context;
    }

    List<TreeNode> children(TreeNode parent, Master master, List<Candidates.Candidate> candidates) {
        // Candidates with one score mostly part the solution in the same way.
        Set<Long> seen = new HashSet<>();
        List<Trial> trials = shortlist(candidates).stream()
                .map(candidate -> withoutPricing(parent, master, candidate))
                .sorted(Comparator.comparingDouble(trial -> -trial.score * lasting(trial.subject)))
                .filter(trial -> seen.add(Math.round(trial.score * 1e5)))
                .limit(FINALISTS)
                .toList();
        Trial best = withPricing(parent, trials.get(0));
        for (Trial trial : trials.subList(1, trials.size())) {
            Trial priced = trial.score > best.score ? withPricing(parent, trial) : best;
            best = priced.score > best.score ? priced : best;
        }

        return best.children;
    }

    private double lasting(Candidates.Subject subject) {
        return lasting.getOrDefault(subject, lastingByKind.getOrDefault(subject.kind(), 1.0));
    }

    private Trial withoutPricing(TreeNode parent, Master master, Candidates.Candidate candidate) {
        List<MasterRow> sides = candidate.sides().get();
        double score = score(
                parent,
                sides.stream().mapToDouble(side -> context.budget().isOver() ? 0 : trial(parent, master, side)));
        scores.merge(candidate.subject(), score * lasting(candidate.subject()), (old, latest) -> (old + latest) / 2);
        return new Trial(candidate.subject(), sides.stream().map(parent::child).toList(), score);
    }

    /** A narrower window also narrows those of its partners, which a row would not show. */
    private double trial(TreeNode parent, Master master, MasterRow side) {
        if (side instanceof WindowRow) {
            Domain domain = new Domain(parent.domain());
            side.impose(domain);
            domain.propagate();
            return master.trial(domain::admits, SIMPLEX_STEPS);
        }
        return master.trial(side, SIMPLEX_STEPS);
    }

    /** The children keep the columns that the trial has found. */
    private Trial withPricing(TreeNode parent, Trial trial) {
        List<TreeNode> children = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        for (TreeNode child : trial.children) {
            ColumnGeneration relaxation = new ColumnGeneration(context, child);
            OptionalDouble value = relaxation.estimate(PRICING_ROUNDS);
            children.add(value.isPresent() ? relaxation.node(child.depth(), false) : child);
            values.add(value.orElse(0));
        }
        double score = score(parent, values.build());
        lasting.merge(trial.subject, score / trial.score, (old, latest) -> (old + latest) / 2);
        lastingByKind.merge(trial.subject.kind(), score / trial.score, (old, latest) -> (4 * old + latest) / 5);
        return new Trial(trial.subject, children, score);
    }

    /** The geometric mean of the shares of the gap that the two sides close. */
    private double score(TreeNode parent, DoubleStream values) {
        double gap = Math.max(1, context.incumbent().cost() - parent.bound());
        return Math.sqrt(values.map(value -> Math.max(LEAST_RISE, Math.min(1, (value - parent.bound()) / gap)))
                .reduce(1, (one, other) -> one * other));
    }

    /** Half by their past scores, and half the most balanced of each kind in turn, the untried first. */
    private Set<Candidates.Candidate> shortlist(List<Candidates.Candidate> candidates) {
        Set<Candidates.Candidate> listed = new LinkedHashSet<>();
        candidates.stream()
                .filter(candidate -> scores.containsKey(candidate.subject()))
                .sorted(Comparator.comparingDouble(
                        candidate -> -scores.getOrDefault(candidate.subject(), 0.0) * Math.sqrt(candidate.balance())))
                .limit(SHORTLIST / 2)
                .forEach(listed::add);
        Map<Candidates.Kind, Deque<Candidates.Candidate>> byKind = new EnumMap<>(Candidates.Kind.class);
        candidates.stream()
                .filter(candidate -> !listed.contains(candidate))
                .sorted(Comparator.comparingDouble(
                        candidate -> -candidate.balance() * (scores.containsKey(candidate.subject()) ? 0.5 : 1)))
                .forEach(candidate -> byKind.computeIfAbsent(candidate.subject().kind(), kind -> new ArrayDeque<>())
                        .add(candidate));
        while (listed.size() < Math.min(SHORTLIST, candidates.size())) {
            for (Deque<Candidates.Candidate> queue : byKind.values()) {
                if (!queue.isEmpty() && listed.size() < SHORTLIST) {
                    listed.add(queue.remove());
                }
            }
        }
        return listed;
    }
}
