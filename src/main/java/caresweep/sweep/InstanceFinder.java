package caresweep.sweep;

import caresweep.data.Catalogue;
import caresweep.data.DataStore;
import caresweep.format.Formats;
import caresweep.format.base.InstanceSource;
import caresweep.model.BadInputException;
import caresweep.results.storage.Location;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.GlobPattern;

/** Turns the paths and globs of a job into instances, and names them. */
final class InstanceFinder {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final Pattern ROOT = Pattern.compile("[^/]*:(//[^/]*)?/|/");

    private final Cluster cluster;
    private final Supplier<DataStore> data;
    private final Location results;
    private final Consumer<String> messages;

    InstanceFinder(Cluster cluster, Supplier<DataStore> data, Location results, Consumer<String> messages) {
        this.data = data;
        this.cluster = cluster;
        this.results = results;
        this.messages = messages;
    }

    /** A path as a job file means it, without globbing. */
    Location resolve(Location base, String path) {
        return Location.hasScheme(path) ? cluster.location(path) : base.child(path);
    }

    /** Each instance once, under its name, in the order of the patterns. */
    Map<String, FoundDay> find(Location base, List<String> patterns) {
        Map<String, FoundDay> days = new LinkedHashMap<>();
        for (String pattern : patterns) {
            Stream<FoundDay> found = Catalogue.isName(pattern) ? inCatalogue(pattern) : atPath(base, pattern);
            found.forEach(day -> days.put(day.identity(), day));
        }
        return named(days.values());
    }

    private Stream<FoundDay> inCatalogue(String pattern) {
        DataStore store = data.get();
        return store
                .get(pattern, messages, lack -> messages.accept("warning: " + lack + "; they are left out"))
                .stream()
                .map(day -> new FoundDay.InCatalogue(day, store.file(day)));
    }

    private Stream<FoundDay> atPath(Location base, String pattern) {
        List<Location> matches = expand(base, pattern);
        List<Location> found = matches.stream().filter(this::isCandidate).toList();
        if (found.isEmpty()) {
            String cure = matches.size() == 1 ? Formats.advice(source(matches.get(0))) : Formats.advice();
            throw new BadInputException("instances: '%s' matches %s, from %s; %s"
                    .formatted(pattern, matches.isEmpty() ? "nothing" : "no instance", base, cure));
        }
        if (found.size() < matches.size()) {
            List<String> others = matches.stream()
                    .filter(match -> !isCandidate(match))
                    .map(Location::name)
                    .limit(5)
                    .toList();
            messages.accept("'%s' also matches what is no instance, which is passed over: %s"
                    .formatted(pattern, String.join(", ", others)));
        }
        return found.stream().map(FoundDay.AtPath::new);
    }

    private boolean isCandidate(Location match) {
        if (match.isFolder()) {
            return !results.isWithin(match)
                    || match.list().stream().map(Location::name).anyMatch(Formats::isInstanceFileName);
        }
        return FoundDay.AtPath.isJsonName(match.name()) || Formats.recognises(source(match));
    }

    static InstanceSource source(Location instance) {
        if (!instance.isFolder()) {
            return new InstanceSource.File(instance.asInput());
        }
        return new InstanceSource.Folder(
                instance.toString(),
                instance.list().stream().map(Location::name).toList(),
                name -> instance.child(name).asInput(),
                name -> instance.child(name).isFolder());
    }

    private List<Location> expand(Location base, String pattern) {
        Matcher root = ROOT.matcher(pattern);
        boolean absolute = root.lookingAt();
        List<Location> matches = List.of(absolute ? resolve(base, root.group()) : base);
        for (String part : pattern.substring(absolute ? root.end() : 0).split("/", -1)) {
            if (!part.isEmpty()) {
                matches = matches.stream()
                        .filter(Location::isFolder)
                        .flatMap(folder -> expand(folder, part, pattern))
                        .toList();
            }
        }
        return matches;
    }

    /** A name that is there as it stands is no glob, so a folder may be called "week [1]". */
    private static Stream<Location> expand(Location folder, String part, String pattern) {
        if (folder.child(part).exists()) {
            return Stream.of(folder.child(part));
        }
        if (!WILDCARD.matcher(part).find()) {
            return Stream.empty();
        }
        try {
            GlobPattern glob = new GlobPattern(part);
            return folder.list().stream()
                    .filter(child -> glob.matches(child.name()) && !child.name().startsWith("."));
        } catch (RuntimeException e) {
            throw new BadInputException(
                    "instances: '%s' is no valid glob; close its brackets and braces".formatted(pattern));
        }
    }

    /** The folder's or file's own name, with as many parents as make it unique. */
    private static Map<String, FoundDay> named(Collection<FoundDay> days) {
        Map<String, Long> holders = days.stream()
                .flatMap(day -> day.names().stream())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, FoundDay> named = new LinkedHashMap<>();
        for (FoundDay day : days) {
            named.put(
                    day.names().stream()
                            .filter(name -> holders.getOrDefault(name, 0L) == 1)
                            .findFirst()
                            .orElse(day.identity()),
                    day);
        }
        return named;
    }
}
