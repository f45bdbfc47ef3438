package caresweep.sweep;

import caresweep.data.PublicDay;
import caresweep.format.Formats;
import caresweep.model.Instance;
import caresweep.results.storage.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** A day that a job names. Its text is how the resolved job names it. */
public sealed interface FoundDay {
    /** The same for all ways to name one day. */
    String identity();

    /** What it may be called, from the shortest name to the longest. */
    List<String> names();

    /** What a file of best known values may call it. */
    default List<String> aliases() {
        return names();
    }

    /** Those of them that no other day of the job has, where it goes by this name. */
    default List<String> ownAliases(String name) {
        return aliases().subList(Math.max(0, aliases().indexOf(name)), aliases().size());
    }

    Instance read(Consumer<String> warnings);

    Optional<PublicDay> published();

    /** A user's folder or file. */
    record AtPath(Location location) implements FoundDay {
        private static final String JSON = ".json";

        static boolean isJsonName(String name) {
            return name.toLowerCase(Locale.ROOT).endsWith(JSON);
        }

        @Override
        public String identity() {
            return location.uri();
        }

        @Override
        public List<String> names() {
            String own = location.name();
            List<String> names =
                    new ArrayList<>(List.of(isJsonName(own) ? own.substring(0, own.length() - JSON.length()) : own));
            for (Location up = location.parent(); !up.name().isEmpty(); up = up.parent()) {
                names.add(up.name() + "/" + names.get(names.size() - 1));
            }
            return names;
        }

        @Override
        public List<String> aliases() {
            List<String> names = new ArrayList<>(names());
            names.add(1, location.name());
            return names;
        }

        @Override
        public Instance read(Consumer<String> warnings) {
            return Formats.read(InstanceFinder.source(location), warnings);
        }

        @Override
        public Optional<PublicDay> published() {
            return Optional.empty();
        }

        @Override
        public String toString() {
            return location.toString();
        }
    }

    /** A day of a public set, with its file in the cache. */
    record InCatalogue(PublicDay day, Path file) implements FoundDay {
        @Override
        public String identity() {
            return day.toString();
        }

        @Override
        public List<String> names() {
            return List.of(day.name(), day.set() + "/" + day.name(), identity());
        }

        @Override
        public Instance read(Consumer<String> warnings) {
            return day.read(file, warnings);
        }

        @Override
        public Optional<PublicDay> published() {
            return Optional.of(day);
        }

        @Override
        public String toString() {
            return identity();
        }
    }
}
