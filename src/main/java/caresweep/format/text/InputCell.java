package caresweep.format.text;

/** A value in a file, with its place. */
public record InputCell(InputFile file, long line, String column, String text) {
    String place() {
        return file.path() + ", line " + line + ", column " + column;
    }
}
