package caresweep.report;

import caresweep.results.table.PeopleColumns;
import caresweep.results.table.ResultRow;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the runs say about their days, whatever the scenario: the unit of time, and the schedule as it was worked. */
final class DayFacts implements Serializable {
    private static final long serialVersionUID = 1;

    static final List<String> COLUMNS = Stream.concat(Stream.of("clock_times"), PeopleColumns.LABELS.stream())
            .toList();

    /** By day, any one of its runs. */
    private final Map<String, ResultRow> worked = new HashMap<>();

    private boolean inMinutes = true;

    void add(ResultRow run) {
        inMinutes &=
                Boolean.TRUE.equals(run.get("clock_times")) || !run.status().wasTried();
        if (run.get("worked_cost") != null) {
            worked.putIfAbsent(run.text("instance"), run);
        }
    }

    void add(DayFacts other) {
        inMinutes &= other.inMinutes;
        other.worked.forEach(worked::putIfAbsent);
    }

    boolean wasWorked(String day) {
        return worked.containsKey(day);
    }

    /** NaN if there is no such figure. */
    double asWorked(String day, Figure figure) {
        ResultRow run = worked.get(day);
        String column = "worked_" + (figure == Figure.VALUE ? "cost" : figure.column);
        return run != null && COLUMNS.contains(column) ? run.number(column) : Double.NaN;
    }

    /** How often these days' schedules break each rule. */
    Map<String, Integer> brokenRules(List<String> days) {
        Map<String, Integer> broken = new TreeMap<>();
        days.stream().map(worked::get).forEach(run -> {
            if (run.get("worked_violations") instanceof Map<?, ?> counts) {
                counts.forEach((rule, count) -> broken.merge(rule.toString(), (Integer) count, Integer::sum));
            }
        });
        return broken;
    }

    /** A length of time, in hours where the days' unit is known. */
    String hours(double time) {
        return Double.isNaN(time) ? "" : NumberText.grouped(inMinutes ? time / 60 : time, 1) + (inMinutes ? " h" : "");
    }

    /** A level of an axis that is a time. */
    String minutes(String level) {
        return level + (inMinutes ? " minutes" : " time units");
    }
}
