package caresweep.format.text;

import caresweep.model.BadInputException;
import caresweep.model.Coordinates;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value in a JSON file that knows its place, such as {@code patients[3].time_window}. */
public record Json(InputFile file, String path, JsonNode node) {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            // Python writes Infinity and NaN.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();
    public static final long MAX_BYTES = 64 * Text.MEGABYTE;
    private static final int MAX_DIGITS = 400;
    private static final Pattern OBJECT = Pattern.compile("\\{\\s*\"\\w+\"\\s*:");
    private static final Set<String> DESCRIPTIVE =
            Set.of("name", "area", "metadata", "location", "comment", "description");

    public static Json read(InputFile file) {
        try (Reader reader = Text.open(file, MAX_BYTES)) {
            return new Json(file, "", MAPPER.readTree(reader));
        } catch (JsonProcessingException e) {
            if (!startsAnObject(file)) {
                throw notAnObject(file);
            }
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw invalid(file.path() + place, e);
        } catch (IOException e) {
            throw InputFile.unreadable(file.path(), e);
        }
    }

    /** An object that stands on one line of a file. */
    public static Json readLine(String place, String line) {
        try {
            JsonNode node = MAPPER.readTree(line);
            if (!node.isObject()) {
                throw new BadInputException(place + ": " + Faults.quote(line.strip()) + " is no JSON object");
            }
            return new Json(new InputFile(place, 0, InputStream::nullInputStream), "", node);
        } catch (JsonProcessingException e) {
            throw invalid(place, e);
        }
    }

    private static BadInputException invalid(String place, JsonProcessingException cause) {
        String why = String.valueOf(cause.getOriginalMessage())
                .replaceAll("(?s) \\((start marker|for \\w+ starting).*", "")
                .replaceAll("(?s)maybe a \\(non-standard\\) comment.*", "JSON has no comments, so remove it");
        return new BadInputException(place + ": not valid JSON: " + why);
    }

    public static boolean startsAnObject(InputFile file) {
        return head(file).strip().startsWith("{");
    }

    /** Whether a file that does not start an object is meant to be JSON all the same. */
    public static boolean isMeant(InputFile file) {
        return !Text.isZip(file)
                && (file.name().toLowerCase(Locale.ROOT).endsWith(".json")
                        || OBJECT.matcher(head(file)).find());
    }

    /** Names the line that stands where the object should start. */
    public static BadInputException notAnObject(InputFile file) {
        List<String> lines = head(file).lines().map(String::strip).toList();
        int blank = (int) lines.stream().takeWhile(String::isEmpty).count();
        return new BadInputException(
                blank == lines.size()
                        ? file.path() + ": the file is empty; it must hold a JSON object"
                        : "%s, line %s: not valid JSON: %s is no JSON object; remove all that stands before the first {"
                                .formatted(file.path(), blank + 1, Faults.quote(lines.get(blank))));
    }

    private static String head(InputFile file) {
        try (Reader reader = Text.open(file, Long.MAX_VALUE)) {
            char[] head = new char[4096];
            return new String(head, 0, Math.max(0, reader.read(head)));
        } catch (IOException e) {
            throw InputFile.unreadable(file.path(), e);
        }
    }

    public String place() {
        return file.path() + (path.isEmpty() ? "" : ", at " + path);
    }

    public BadInputException fault(String problem) {
        return new BadInputException(place() + ": " + problem);
    }

    private BadInputException expected(String what) {
        return fault(Faults.quote(node.toString()) + " is not " + what);
    }

    public boolean has(String key) {
        return node.hasNonNull(key);
    }

    /** The value under the first of these keys that is there. */
    public Json get(String... keys) {
        if (!node.isObject()) {
            throw expected("an object with the key \"" + keys[0] + "\"");
        }
        for (String key : keys) {
            if (has(key)) {
                return new Json(file, path.isEmpty() ? key : path + "." + key, node.get(key));
            }
        }
        throw fault("\"%s\" is missing; %s"
                .formatted(
                        keys[0],
                        Spelling.near(keys[0], keys())
                                .map(near -> "rename " + Faults.quote(near) + ", or add it")
                                .orElse("add it")));
    }

    public List<String> keys() {
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** The items under a key; none if it is absent. */
    public List<Json> listAt(String key) {
        return has(key) ? get(key).list() : List.of();
    }

    /** Those with a value that are neither known nor mere descriptions. */
    public List<String> keysOtherThan(List<String> known) {
        return keys().stream()
                .filter(key -> !DESCRIPTIVE.contains(key) && !known.contains(key) && has(key))
                .toList();
    }

    /** A key that we do not know may be a rule that we would break unawares. */
    public void allowOnly(Faults faults, String... known) {
        for (String key : keysOtherThan(List.of(known))) {
            faults.add(
                    file,
                    Spelling.near(key, List.of(known))
                            .map(near -> unknown(key, near))
                            .orElse("the feature %s (at %s) is not supported; remove it to solve the day without it"
                                    .formatted(Faults.quote(key), get(key).path())));
        }
    }

    /** The fault of a misspelt key. */
    public String unknown(String key, String meant) {
        return "the feature %s (at %s) is not supported; did you mean \"%s\"? Rename or remove it"
                .formatted(Faults.quote(key), get(key).path(), meant);
    }

    /** Only one name of a key is read, so its older names must not say something else. */
    public void allowOneOf(Faults faults, String... names) {
        List<String> given = Stream.of(names).filter(this::has).toList();
        for (String other : given) {
            JsonNode read = node.get(given.get(0));
            if (!read.equals(node.get(other))
                    && !(read.size() == 1 && read.path(0).equals(node.get(other)))) {
                faults.add(
                        file,
                        "\"%s\" (at %s) is another name for \"%s\", and their values differ; remove one"
                                .formatted(other, get(other).path(), given.get(0)));
            }
        }
    }

    /** Whether each item under a key has an id. If not, all that name such an item would seem to be at fault too. */
    public boolean hasIdsAt(String key) {
        return node.path(key)
                .valueStream()
                .map(item -> item.path("id"))
                .allMatch(id -> id.isTextual() || id.isIntegralNumber());
    }

    /** Its id, which no other item may have. */
    public String newId(Set<String> taken) {
        Json id = get("id");
        if (taken.contains(id.text())) {
            throw id.fault(Faults.quote(id.text()) + " is a duplicate; give each its own id");
        }
        return id.text();
    }

    /** False if the key is absent. */
    public boolean flagAt(String key) {
        if (has(key) && !get(key).node.isBoolean()) {
            throw get(key).expected("true or false");
        }
        return node.path(key).asBoolean();
    }

    /** It only serves to draw, so one that is no pair of numbers is passed over. */
    public Optional<Coordinates> location() {
        JsonNode pair = node.path("location");
        return pair.size() == 2 && pair.path(0).isNumber() && pair.path(1).isNumber()
                ? Coordinates.of(pair.path(0).asDouble(), pair.path(1).asDouble())
                : Optional.empty();
    }

    public List<Json> list() {
        if (!node.isArray()) {
            throw expected("a list");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new Json(file, path + "[" + i + "]", node.get(i)))
                .toList();
    }

    /** This object as text, with null under one key. */
    public String without(String key) {
        ObjectNode rest = MAPPER.createObjectNode().setAll((ObjectNode) node);
        return rest.putNull(key).toString();
    }

    public String text() {
        if (!node.isTextual() && !node.isIntegralNumber()) {
            throw expected("a name");
        }
        return node.asText();
    }

    public BigDecimal number() {
        if (!node.isNumber()
                || node.isDouble()
                || Math.abs((long) node.decimalValue().scale()) > MAX_DIGITS) {
            throw expected("a number");
        }
        return node.decimalValue();
    }

    public int whole() {
        if (!node.canConvertToExactIntegral() || !node.canConvertToInt()) {
            throw expected("a whole number");
        }
        return node.intValue();
    }

    /** A point in time as it is written: a number, or a clock time in minutes. */
    public BigDecimal instant() {
        OptionalLong minutes = ClockTime.parse(node.asText(), RoundingMode.HALF_UP);
        return minutes.isPresent() ? Millionths.decimal(minutes.getAsLong()) : number();
    }

    /** A duration, in {@link Millionths}. */
    public long time() {
        return time(Millionths.MAX);
    }

    private long time(long limit) {
        BigDecimal time = instant();
        if (time.signum() < 0 || time.compareTo(Millionths.decimal(limit)) > 0) {
            throw expected("a time from 0 to " + Millionths.text(limit));
        }
        return Millionths.of(time);
    }

    public long leg() {
        return Markers.isNoRoute(node.asText()) ? TravelMatrix.NO_ROUTE : time();
    }

    /** The two ends of a window; the second may be open. */
    public long[] window() {
        long[] ends = ends(
                node.isObject() ? List.of(get("start"), get("end")) : list(), Millionths.LATEST, Markers::isOpenEnd);
        if (ends[0] > ends[1]) {
            Legend legend = Legend.NONE.withClock(hasClockTime());
            throw expected("[from, to] with from <= to; " + Times.cureForReversed(ends[0], ends[1], legend, ""));
        }
        return ends;
    }

    /** The least and the most time between two starts; the second may be open. */
    public long[] lags() {
        List<Json> given =
                node.isObject() ? List.of(get("min"), get("max")) : node.isNumber() ? List.of(this, this) : list();
        long[] ends = ends(given, Millionths.MAX, Markers::isEndless);
        if (ends[0] > ends[1]) {
            throw expected("[from, to] with from <= to");
        }
        return ends;
    }

    public boolean hasClockTime() {
        return node.valueStream().anyMatch(value -> ClockTime.looksLikeOne(value.asText()));
    }

    private long[] ends(List<Json> ends, long limit, Predicate<String> isOpen) {
        if (ends.size() != 2) {
            throw expected("[from, to]");
        }
        Json last = ends.get(1);
        return new long[] {ends.get(0).time(limit), isOpen.test(last.node.asText()) ? Millionths.OPEN : last.time(limit)
        };
    }
}
