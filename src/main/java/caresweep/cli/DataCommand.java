package caresweep.cli;

import caresweep.data.DataSet;
import caresweep.data.DataStore;
import caresweep.data.PublicDay;
import caresweep.model.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "data",
        description = "Lists and fetches the public days, which other commands take as dataset:NAME/GLOB.",
        subcommands = {DataCommand.ListDays.class, DataCommand.GetDays.class},
        footer =
                "%nCARESWEEP_DATA names the cache, and CARESWEEP_MIRROR a folder or URL to fetch from in place of GitHub.")
final class DataCommand {
    @Command(
            name = "list",
            description = "Lists the sets or their days, with size, source, licence and what is at hand.")
    static final class ListDays extends BaseCommand {
        @Parameters(arity = "0..1", paramLabel = "NAME[/GLOB]", description = "A set, to list its days.")
        private @Nullable String pattern;

        @Override
        public Integer call() {
            DataStore store = data();
            if (pattern == null) {
                print(
                        List.of("set", "days", "at hand", "size", "licence", "source"),
                        Arrays.stream(DataSet.values())
                                .map(store.catalogue()::of)
                                .filter(days -> !days.isEmpty())
                                .map(days -> setRow(days, store)));
            } else {
                List<PublicDay> days = store.catalogue().find(pattern);
                print(
                        List.of("day", "at hand", "size", "objective", "published", "published in"),
                        days.stream().map(day -> dayRow(day, store)));
                credit(days.get(0));
            }
            out().println("\nCache: " + store.cache());
            return Main.DONE;
        }

        private static List<String> setRow(List<PublicDay> days, DataStore store) {
            PublicDay first = days.get(0);
            return List.of(
                    first.set().toString(),
                    Integer.toString(days.size()),
                    Long.toString(days.stream().filter(store::has).count()),
                    size(days),
                    first.set().licence(),
                    first.pin().home());
        }

        private static List<String> dayRow(PublicDay day, DataStore store) {
            return List.of(
                    day.name(),
                    store.has(day) ? "yes" : "no",
                    size(List.of(day)),
                    day.objective().toString(),
                    day.published().isPresent()
                            ? Describe.plain(BigDecimal.valueOf(day.published().getAsDouble()))
                            : "",
                    day.source());
        }

        private void credit(PublicDay day) {
            out().println("\nSource: %s\nLicence: %s"
                    .formatted(day.pin().home(), day.set().licence()));
            day.set().citations().forEach(citation -> out().println("Cite: " + citation));
            out().println(day.set().caveat());
        }

        private void print(List<String> headings, Stream<List<String>> body) {
            List<List<String>> rows = Stream.concat(Stream.of(headings), body).toList();
            int[] widths = Describe.widths(rows);
            rows.forEach(row -> out().println(IntStream.range(0, widths.length)
                    .mapToObj(column -> StringUtils.rightPad(row.get(column), widths[column]))
                    .collect(Collectors.joining("  "))
                    .stripTrailing()));
        }
    }

    @Command(name = "get", description = "Fetches days now. Otherwise that happens when they are first used.")
    static final class GetDays extends BaseCommand {
        @Parameters(arity = "1..*", paramLabel = "NAME[/GLOB]", description = "A set, or some of its days.")
        private List<String> patterns = new ArrayList<>();

        @Override
        public Integer call() {
            DataStore store = data();
            patterns.forEach(store.catalogue()::find);
            List<String> lacking = new ArrayList<>();
            for (String pattern : patterns) {
                List<PublicDay> days = store.get(pattern, err()::println, lacking::add);
                out().println("%s: %s %s, %s, at hand in %s"
                        .formatted(pattern, days.size(), days.size() == 1 ? "day" : "days", size(days), store.cache()));
            }
            if (!lacking.isEmpty()) {
                throw new BadInputException(String.join("\n", lacking));
            }
            return Main.DONE;
        }
    }

    private static String size(List<PublicDay> days) {
        double bytes = days.stream().mapToLong(day -> day.pin().bytes()).sum();
        return bytes < 1e6 ? (long) Math.ceil(bytes / 1e3) + " kB" : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }
}
