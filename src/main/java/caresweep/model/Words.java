package caresweep.model;

import java.util.List;

/** What the messages of all packages share. */
public final class Words {
    private Words() {}

    /** As in "a, b and c". */
    public static String and(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** As in "1 day" and "6 days". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
