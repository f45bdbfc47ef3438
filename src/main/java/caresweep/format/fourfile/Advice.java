package caresweep.format.fourfile;

import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What to do about a path that is not quite an instance. */
public final class Advice {
    private static final Pattern WORKBOOK = Pattern.compile("(?i).*\\.(xls[xmb]?|ods|numbers)");
    private static final Pattern ARCHIVE = Pattern.compile("(?i).*\\.(zip|tar|tgz|gz|bz2|xz|7z|rar)");
    private static final int MAX_NAMED = 3;

    private Advice() {}

    /** For a file that is no Udine instance. */
    public static String forFile(InputFile file) {
        String four = String.join(", ", FourFileFormat.FILES);
        if (WORKBOOK.matcher(file.name()).matches()) {
            return "this is a workbook: save its sheets as CSV text under the names " + four
                    + ", and name their folder; for an agency's export, use the command import";
        }
        if (ARCHIVE.matcher(file.name()).matches() || Text.isZip(file)) {
            return "this is an archive: unpack (unzip) it, and name the folder that holds " + four;
        }
        return FourFileFormat.isOneOfTheFour(file.name())
                ? "this is one of a day's four files: name its folder"
                : "name a folder that holds " + four + ", or a Udine JSON file";
    }

    /** For a folder with none of the four files, if it holds what may be days. */
    static Optional<String> forFolderOfDays(String path, List<String> contents) {
        if (FourFileFormat.FILES.stream()
                .anyMatch(name -> lookalike(name, contents).isPresent())) {
            return Optional.empty();
        }
        List<String> days = contents.stream()
                .filter(name ->
                        name.endsWith("/") || name.toLowerCase(Locale.ROOT).endsWith(".json"))
                .toList();
        if (days.isEmpty()) {
            return contents.stream()
                    .filter(ARCHIVE.asMatchPredicate())
                    .findFirst()
                    .map(name -> "not an instance; it holds the archive " + Faults.quote(name)
                            + ": unpack (unzip) that first");
        }
        return Optional.of("not an instance, but it holds %s%s; name one day, or sweep them all with --instances '%s/*'"
                .formatted(
                        days.stream().limit(MAX_NAMED).map(Faults::quote).collect(Collectors.joining(", ")),
                        days.size() > MAX_NAMED ? " and more" : "",
                        path.replace("'", "'\\''")));
    }

    /** For one of the four files that is not among the contents of its folder. */
    static String forMissing(String name, List<String> contents) {
        return lookalike(name, contents)
                .map(found -> (WORKBOOK.matcher(found).matches()
                                ? "%s is there, which is a workbook: save it as CSV text under that name"
                                : ARCHIVE.matcher(found).matches()
                                        ? "%s is there: unpack it"
                                        : "%s is there: rename it")
                        .formatted(Faults.quote(found)))
                .orElse(
                        name.equals(DependencyFile.NAME)
                                ? "for a day without dependencies, add an empty one"
                                : "add it");
    }

    /** The same name with another ending, other punctuation or something added. Text is preferred to a workbook. */
    private static Optional<String> lookalike(String name, List<String> contents) {
        String stem = Text.key(name.substring(0, name.indexOf('.'))).replaceFirst("s$", "");
        return contents.stream()
                .filter(other -> !other.endsWith("/")
                        && !other.endsWith(".json")
                        && Text.key(other).startsWith(stem))
                .min(Comparator.comparing(other -> WORKBOOK.matcher(other).matches()));
    }
}
