package caresweep.format.text;

/** A value in a file, with its place. */
public record InputCell(InputFile file, long line, String column, String text) {
    /** A message about it; {@code problem} goes on from the quoted value. */
    public String says(String problem) {
        return place() + ": " + Faults.quote(text) + " " + problem;
    }

    String place() {
        return file.at(line) + ", column " + column;
    }
}
