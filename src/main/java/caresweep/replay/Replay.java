package caresweep.replay;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works plans on random days. It shares only the model with the solvers and the checker. */
public final class Replay {
    private static final double SECONDS_PER_VISIT = 3e-5;
    private static final double SECONDS_PER_VISIT_AND_DAY = 1e-7;

    private final Instance planned;
    private final Instance day;
    private final ReplaySettings settings;
    private final Luck luck;

    /**
     * @param planned the day that the plans were made for
     * @param day the same with its true times
     * @param identities for each whole visit, in order, a number from 1 that decides its luck
     */
    public Replay(Instance planned, Instance day, List<Integer> identities, ReplaySettings settings) {
        if (day.softWindows()) {
            throw new BadInputException(
                    "the day has soft windows, so its plans may be late on purpose; only days with hard windows are replayed");
        }
        this.planned = planned;
        this.day = day;
        this.settings = settings;
        luck = new Luck(day, identities, settings);
    }

    /** A guess at how long one core takes for a plan. */
    public static double seconds(int visits, ReplaySettings settings) {
        return visits * (SECONDS_PER_VISIT + SECONDS_PER_VISIT_AND_DAY * settings.days());
    }

    /** For a complete plan that has passed the checker. */
    public Replayed of(Plan plan) {
        DelayNetwork network = new DelayNetwork(planned, day, luck, plan);
        Books books = new Books(network);
        for (int done = 0; done < settings.days(); done += Overrun.BLOCK) {
            int days = Math.min(Overrun.BLOCK, settings.days() - done);
            network.work(days);
            books.add(days);
        }
        return books.result();
    }

    /** Adds up the days. */
    private final class Books {
        private final List<Workday> workdays;
        private final long grace = Millionths.of(settings.grace());

        /** A whole visit alone, or its two parts. */
        private final Collection<List<VisitLog>> served;

        private final DailyFigure onTime = new DailyFigure();
        private final DailyFigure lateness = new DailyFigure();
        private final DailyFigure overtime = new DailyFigure();
        private final DailyFigure wages = new DailyFigure();
        private final double[] late = new double[Overrun.BLOCK];

        Books(DelayNetwork network) {
            workdays = network.workdays;
            served = network.visits.values().stream()
                    .map(step -> new VisitLog(day.visit(step.id()), step, grace))
                    .collect(Collectors.groupingBy(log -> log.visit.wholeId(), TreeMap::new, Collectors.toList()))
                    .values();
        }

        void add(int days) {
            served.forEach(parts -> addVisit(parts, days));
            workdays.forEach(workday -> addWorkday(workday, days));
            Stream.of(onTime, lateness, overtime, wages).forEach(figure -> figure.endBlock(days));
        }

        private void addVisit(List<VisitLog> parts, int days) {
            Arrays.fill(late, 0);
            parts.forEach(part -> part.add(days, late));
            for (int each = 0; each < days; each++) {
                onTime.byDay[each] += late[each] > (double) grace ? 0 : 1;
                lateness.byDay[each] += late[each];
            }
        }

        private void addWorkday(Workday workday, int days) {
            for (int each = 0; each < days; each++) {
                overtime.byDay[each] += workday.overtime(each);
                wages.byDay[each] += workday.wages(each);
            }
        }

        Replayed result() {
            int days = settings.days();
            double unit = Millionths.ONE;
            SortedMap<Integer, Replayed.Risk> risks = new TreeMap<>();
            served.forEach(parts -> parts.forEach(part -> risks.put(part.visit.id(), part.risk(days))));
            return new Replayed(
                    settings,
                    onTime.per(served.size(), days),
                    lateness.per(unit * served.size(), days),
                    overtime.per(unit, days),
                    day.variant().hasWages() ? wages.per(unit * unit, days) : Replayed.Estimate.NONE,
                    risks);
        }
    }
}
