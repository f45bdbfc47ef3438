package caresweep.results;

import caresweep.results.storage.Location;
import caresweep.results.table.ResultRow;
import caresweep.run.Lateness;
import caresweep.run.TimeLimit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The repairs that the result folders of earlier versions need. Unless it says otherwise, that is version 0.1.0. */
public final class Migration {
    /** That version listed no new files for a swap: all that have this prefix are. */
    private static final String STAGED_PREFIX = "part-";

    /** Those that {@link #withTimeLimit} reads. */
    public static final List<String> LIMIT_COLUMNS =
            List.of("settings", "seconds", "seconds_to_best", "time_limit", "late");

    /** The time of a class's plan then included the start of its JVM, which is no part of its limit. */
    private static final double SECONDS_TO_START_JVM = 1.5;

    private Migration() {}

    /** Works out the columns {@code time_limit} and {@code late} for a run that was stored before they existed. */
    public static ResultRow withTimeLimit(ResultRow run) {
        if (run.get("time_limit") == null && run.get("seconds") != null) {
            // No limit grew with the day then.
            TimeLimit.in(run.text("settings")).ifPresent(limit -> {
                double seconds = limit.base().toMillis() / 1e3;
                double start = run.text("settings").startsWith("class=") ? SECONDS_TO_START_JVM : 0;
                run.set("time_limit", seconds)
                        .set("late", Lateness.of((Number) run.get("seconds_to_best"), seconds + start));
            });
        }
        return run;
    }

    /** A line of a swap's list. At the root of a file system, that version left out each path's first letter. */
    static String replacedPath(String line) {
        return line.replaceFirst("^uns/", "runs/")
                .replaceFirst("^isits/", "visits/")
                .replaceFirst("^race/", "trace/")
                .replaceFirst("^tate/", "state/")
                .replaceFirst("^arlier/", "earlier/");
    }

    /** Whether a staged file belongs to a swap although its list does not name it. */
    static boolean isUnlistedNewFile(Location staged) {
        return staged.name().matches(STAGED_PREFIX + ".*\\.parquet");
    }

    /** What a staged file is called in its table. Those of later versions keep their names. */
    static String finalName(Location staged) {
        return staged.name().replaceFirst("^" + STAGED_PREFIX, ResultFolder.PART_PREFIX);
    }

    /**
     * Lets each row of a plan or trace through once. With the wrong paths in its list, a swap did not delete the files
     * that it replaced, which left the {@code doubled} runs twice in one batch.
     */
    static Predicate<ResultRow> withoutCopies(LongPredicate doubled) {
        Set<List<@Nullable Object>> seen = new HashSet<>();
        return row -> !doubled.test(row.runId()) || seen.add(row.values());
    }

    /** Whether that version made this run, and rounded each of its legs up. */
    public static boolean hasRoundedTravel(ResultRow run) {
        return run.text("caresweep_version").equals("0.1.0") && wasRounded(run.text("travel_factor"));
    }

    /** What a run's id is also made from, so that the rows with rounded legs, whose ids lack it, are never reused. */
    public static String idSuffix(String travelFactor) {
        return wasRounded(travelFactor) ? " unrounded" : "";
    }

    private static boolean wasRounded(String travelFactor) {
        return travelFactor.contains(".");
    }

    /** The {@code org_id_text} of a visit that has just the number. The visits of a JSON day have neither. */
    public static @Nullable String orgIdDigits(ResultRow visit) {
        return visit.get("caregiver") == null && visit.number("org_id") > 0 ? visit.text("org_id") : null;
    }
}
