package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Visit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The axes that change who may perform a visit. */
final class Qualifications {
    private Qualifications() {}

    static Instance mixed(Instance instance, long[] weights) {
        int highestRank =
                instance.realVisits().stream().mapToInt(Visit::rank).max().orElse(0);
        if (highestRank == 0) {
            throw new BadInputException("ord_qual is 0 for every visit; rank the visits in that column");
        }
        List<Integer> types = instance.types();
        return change(instance, visit -> {
            boolean open = visit.part() > 0 && visit.relaxed();
            int level = open ? 0 : level(instance.visit(visit.wholeId()).rank(), highestRank, weights);
            return visit.withQualified(Set.copyOf(types.subList(level, types.size())), visit.relaxed());
        });
    }

    /** The first level, from 0, whose share of the ranks reaches this one. */
    static int level(int rank, int highestRank, long[] weights) {
        BigInteger all = Arrays.stream(weights).mapToObj(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger needed = all.multiply(BigInteger.valueOf(rank));
        BigInteger reached = BigInteger.ZERO;
        for (int level = 0; ; level++) {
            reached = reached.add(BigInteger.valueOf(weights[level]).multiply(BigInteger.valueOf(highestRank)));
            if (needed.compareTo(reached) <= 0) {
                return level;
            }
        }
    }

    static Instance unrelaxed(Instance instance) {
        return change(
                instance,
                visit -> visit.part() == 0
                        ? visit
                        : visit.withQualified(instance.visit(visit.wholeId()).qualified(), false));
    }

    private static Instance change(Instance instance, UnaryOperator<Visit> change) {
        List<Visit> visits = new ArrayList<>(instance.visits());
        visits.subList(1, visits.size() - 1).replaceAll(change);
        return instance.withVisits(visits);
    }
}
