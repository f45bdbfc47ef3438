package caresweep.replay;

import caresweep.model.Dependency;
import caresweep.model.Instance;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The luck of each visit and leg of a day. Each has a stream of random numbers of its own, which depends on nothing but
 * the visit's identity, so all plans of an instance meet the same days.
 */
final class Luck {
    /** What a stream is for. A leg is known by the visit that it leads to, or for the leg home by the last one. */
    enum Purpose {
        CARE(0),
        LEG_TO_VISIT(1),
        LEG_TO_BREAK(2),
        LEG_HOME(3);

        private final int code;

        Purpose(int code) {
            this.code = code;
        }
    }

    private final Instance day;
    private final ReplaySettings settings;

    /** By the id of a whole visit, its identity, and the least of those that it starts together with. */
    private final int[] identity;

    private final int[] together;

    Luck(Instance day, List<Integer> identities, ReplaySettings settings) {
        this.day = day;
        this.settings = settings;
        identity = new int[day.visits().size()];
        Iterator<Integer> next = identities.iterator();
        day.realVisits().stream()
                .filter(visit -> visit.part() == 0)
                .forEach(whole -> identity[whole.id()] = next.next());
        Ties ties = new Ties(identity.length);
        day.dependencies().stream()
                .filter(Dependency::isSynchronous)
                .forEach(pair -> ties.join(wholeOf(pair.first()), wholeOf(pair.second())));
        together = IntStream.range(0, identity.length)
                .map(id -> identity[ties.first(id)])
                .toArray();
    }

    private int wholeOf(int id) {
        return day.visit(id).wholeId();
    }

    Overrun ofCare(int id) {
        return new Overrun(day.visit(id).duration(), settings.care(), seed(together[wholeOf(id)], Purpose.CARE, false));
    }

    /** A first part takes the leg of its whole. */
    Overrun ofLeg(long leg, Purpose purpose, int visitId) {
        boolean second = day.visit(visitId).part() == 2;
        return new Overrun(leg, settings.travel(), seed(identity[wholeOf(visitId)], purpose, second));
    }

    /** For a caregiver without a visit. */
    Overrun ofLoneLeg(long leg, Purpose purpose, int staffRow) {
        return new Overrun(leg, settings.travel(), seed(-staffRow, purpose, false));
    }

    private static long seed(long identity, Purpose purpose, boolean second) {
        return 8 * identity + 2L * purpose.code + (second ? 1 : 0);
    }
}
