package caresweep.format;

/** A value in a file, with its place. */
record Cell(InputFile file, long line, String column, String text) {
    String place() {
        return file.path() + ", line " + line + ", column " + column;
    }
}
