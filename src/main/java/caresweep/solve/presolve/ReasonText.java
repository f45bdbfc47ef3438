package caresweep.solve.presolve;

import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import caresweep.model.Words;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The rows, times and dependencies of a problem as a reason names them. */
public final class ReasonText {
    private static final int MAX_NAMED = 12;

    private final ProblemData problem;

    public ReasonText(ProblemData problem) {
        this.problem = problem;
    }

    String name(int visit) {
        return problem.instance.nameOf(ProblemData.idOf(visit));
    }

    /** As in "visits 2, 3 and 4". */
    public String names(Collection<Integer> visits) {
        boolean numbered = problem.instance.names() == null && visits.size() > 1;
        List<String> names = visits.stream()
                .sorted()
                .map(visit -> numbered ? name(visit).substring("visit ".length()) : name(visit))
                .toList();
        return (numbered ? "visits " : "") + list(names);
    }

    static String list(List<String> items) {
        if (items.size() > MAX_NAMED) {
            return String.join(", ", items.subList(0, MAX_NAMED)) + " and " + (items.size() - MAX_NAMED) + " more";
        }
        return Words.and(items);
    }

    /** The lists that keep a qualified caregiver from any of these rows, as in "preferred_staff rules". */
    Optional<String> bars(Collection<Integer> visits) {
        Instance day = problem.instance;
        boolean json = day.names() != null;
        Set<String> keys = new TreeSet<>();
        for (int row : visits) {
            Visit visit = day.visit(ProblemData.idOf(row));
            WorkdayFit.rowsQualified(day, visit).forEach(staffRow -> {
                if (WorkdayFit.isExcluded(day, visit, staffRow)) {
                    keys.add(json ? "incompatible_caregivers" : "excluded_staff");
                } else if (WorkdayFit.isUnwanted(visit, staffRow)) {
                    keys.add(json ? "preferred_caregivers" : "preferred_staff");
                }
            });
        }
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(" and ", keys) + (keys.size() == 1 ? " rules" : " rule"));
    }

    /** To end a reason that counts only the caregivers who are allowed; may be empty. */
    String othersBarred(Collection<Integer> visits) {
        return bars(visits)
                .map(bars -> " (" + bars + " out others who are qualified)")
                .orElse("");
    }

    /** A point in the solvers' time. */
    String time(long time) {
        return problem.instance.legend().time(problem.horizon.origin() + time);
    }

    String window(int visit) {
        Visit row = problem.visit(visit);
        return problem.instance.legend().time(row.earliest()) + "-"
                + problem.instance.legend().time(row.latest());
    }

    /** What a dependency asks, if it can be kept at all. */
    String demand(TemporalDependency dependency) {
        if (dependency.isSynchronous()) {
            return names(List.of(dependency.first(), dependency.second())) + " must start together";
        }
        boolean turned = dependency.asked().stream().allMatch(range -> range.max() <= 0);
        return dependency.asked().stream()
                .map(range -> turned ? lag(-range.max(), -range.min()) : lag(range.min(), range.max()))
                .collect(Collectors.joining(
                        " or ",
                        name(turned ? dependency.first() : dependency.second()) + " must start ",
                        " " + name(turned ? dependency.second() : dependency.first())));
    }

    private static String lag(long min, long max) {
        if (min >= 0) {
            return lengths(min, max) + " after";
        }
        return max <= 0
                ? lengths(-max, -min) + " before"
                : lengths(0, -min) + " before or " + lengths(0, max) + " after";
    }

    private static String lengths(long min, long max) {
        if (max > Millionths.MAX) {
            return "at least " + Millionths.text(min);
        }
        return min == max ? Millionths.text(min) : Millionths.text(min) + " to " + Millionths.text(max);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
