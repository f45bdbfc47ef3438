package caresweep.runtime;

/** Text for a command that a user may paste into a shell. */
public final class ShellWords {
    private ShellWords() {}

    /** In quotes, if it needs them. */
    public static String quoted(String word) {
        return word.matches("[\\w/.,:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
