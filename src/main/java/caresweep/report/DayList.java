package caresweep.report;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** A count of days, with the first few of their names. */
final class DayList {
    private static final int MAX_NAMES = 4;

    private final NavigableSet<String> names = new TreeSet<>();
    private int count;

    void add(String day) {
        count++;
        names.add(day);
        if (names.size() > MAX_NAMES) {
            names.pollLast();
        }
    }

    int count() {
        return count;
    }

    @Override
    public String toString() {
        return Wording.some(List.copyOf(names), count);
    }
}
