package caresweep.job;

import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.format.text.Numbers;
import caresweep.format.text.Spelling;
import caresweep.format.text.Text;
import caresweep.model.BadInputException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A value in a YAML file that knows its place. Scalars stay text: YAML would read "no" as false and 010 as 8. */
record Yaml(InputFile file, Node node) {
    private static final long MAX_BYTES = Text.MEGABYTE;
    private static final int MAX_NESTING = 20;

    private static final int MAX_VERBATIM = 10_000;

    /** A wildcard, or a bracket that touches a path, which those of a list do not. */
    private static final Pattern GLOB = Pattern.compile("[*?]|[\\w/.-][\\[{]|[]}][\\w/.-]");

    private static final String QUOTE_GLOBS = "put a glob with *, ?, [ ] or { } in quotes, as in ['days/day-?']";

    /** A key and what stands under it. */
    record KeyValue(Yaml key, Yaml value) {}

    static Optional<Yaml> read(InputFile file) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_NESTING);
        options.setMergeOnCompose(true);
        String text = Text.read(file, MAX_BYTES);
        try {
            org.yaml.snakeyaml.Yaml yaml = new org.yaml.snakeyaml.Yaml(options);
            refuseCircles(file, yaml.parse(new StringReader(text)));
            Node root = yaml.compose(new StringReader(text));
            return Optional.ofNullable(root).map(node -> new Yaml(file, node));
        } catch (MarkedYAMLException e) {
            throw new BadInputException("%s: not valid YAML: %s; %s"
                    .formatted(place(file, e.getProblemMark()), e.getProblem(), cure(e, text)));
        } catch (YAMLException e) {
            throw new BadInputException(file.path() + ": not a usable job file, or over a limit: " + e.getMessage());
        }
    }

    /** SnakeYAML would merge a block with itself for ever. */
    private static void refuseCircles(InputFile file, Iterable<Event> events) {
        Deque<String> open = new ArrayDeque<>();
        for (Event event : events) {
            if (event instanceof CollectionStartEvent start) {
                open.push(Objects.requireNonNullElse(start.getAnchor(), ""));
            } else if (event instanceof CollectionEndEvent) {
                open.pop();
            } else if (event instanceof AliasEvent alias && open.contains(alias.getAnchor())) {
                throw new BadInputException("%s: %s is the block that it stands in; name another block"
                        .formatted(place(file, event.getStartMark()), Faults.quote("*" + alias.getAnchor())));
            }
        }
    }

    private static String cure(MarkedYAMLException fault, String text) {
        Mark mark = fault.getProblemMark();
        String line = mark == null
                ? ""
                : text.lines().skip(mark.getLine()).findFirst().orElse("");
        if (line.contains("<<")) {
            return "'<<: *base' needs a block above it that is marked &base";
        }
        if (line.contains("command")) {
            return "put each word of a command that has brackets, commas or colons in quotes, as in \"{plan}\"";
        }
        return GLOB.matcher(line).find() ? QUOTE_GLOBS : "check the indentation (blanks, no tabs), brackets and quotes";
    }

    private static String place(InputFile file, @Nullable Mark mark) {
        return mark == null
                ? file.path()
                : "%s, line %s, column %s".formatted(file.path(), mark.getLine() + 1, mark.getColumn() + 1);
    }

    String place() {
        return place(file, node.getStartMark());
    }

    BadInputException fault(String problem) {
        return new BadInputException(place() + ": " + problem);
    }

    void requireNew(boolean isNew) {
        if (!isNew) {
            throw fault(Faults.quote(verbatim()) + " repeats an earlier entry; remove one");
        }
    }

    private boolean isEmpty() {
        return node.getTag().equals(Tag.NULL);
    }

    /** Whether it says null or ~. A value that is just left blank is more likely a slip. */
    boolean isNull() {
        return isEmpty()
                && node instanceof ScalarNode scalar
                && !scalar.getValue().isEmpty();
    }

    /** A path or a glob. YAML takes one that is all in brackets for a list or a mapping. */
    String glob() {
        if (node instanceof ScalarNode) {
            return text();
        }
        throw fault("a single value is expected here; " + QUOTE_GLOBS);
    }

    /** A text for another program: untrimmed, and perhaps empty. YAML takes a bare placeholder for a mapping. */
    String verbatim() {
        if (!(node instanceof ScalarNode scalar)) {
            throw fault("a single value is expected here; put one with brackets in quotes, as in \"{plan}\"");
        }
        if (scalar.getValue().indexOf(0) >= 0 || scalar.getValue().length() > MAX_VERBATIM) {
            throw fault(
                    "no program can take this value: it has a null character, or over " + MAX_VERBATIM + " characters");
        }
        return scalar.getValue();
    }

    long whole() {
        String digits = text().replace("_", "");
        try {
            if (Numbers.looksLikeOne(digits) && !digits.matches(".*\\.\\d{3}")) {
                return new BigDecimal(digits).longValueExact();
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // Refused below, like any other text.
        }
        throw fault(Faults.quote(text()) + " is not a whole number; write plain digits, as in 20000");
    }

    boolean flag() {
        return List.of("true", "yes", "on")
                .contains(oneOf("value", List.of("true", "false", "yes", "no", "on", "off")));
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    String text() {
        if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
            return Text.trim(scalar.getValue());
        }
        throw fault(node instanceof ScalarNode ? "the value is empty; fill it in" : "a single value is expected here");
    }

    /** Gives this value's place to whatever the parser objects to. */
    <T> T parse(Function<String, T> parser) {
        String text = text();
        try {
            return parser.apply(text);
        } catch (BadInputException e) {
            throw fault(e.getMessage());
        }
    }

    /** The items of a list; a single value counts as a list of one. */
    List<Yaml> items() {
        if (!(node instanceof SequenceNode list)) {
            return List.of(this);
        }
        if (list.getValue().isEmpty()) {
            throw fault("the list is empty; add a value or remove the key");
        }
        return list.getValue().stream().map(item -> new Yaml(file, item)).toList();
    }

    List<KeyValue> entries() {
        if (isEmpty()) {
            return List.of();
        }
        if (!(node instanceof MappingNode mapping)) {
            throw fault("lines of 'key: value' are expected here");
        }
        Set<String> seen = new HashSet<>();
        List<KeyValue> entries = new ArrayList<>();
        for (NodeTuple tuple : mapping.getValue()) {
            Yaml key = new Yaml(file, tuple.getKeyNode());
            if (!seen.add(key.text())) {
                throw key.fault("the key " + Faults.quote(key.text()) + " stands twice; remove one");
            }
            entries.add(new KeyValue(key, new Yaml(file, tuple.getValueNode())));
        }
        return entries;
    }

    /** Hands over each known key that is not null. */
    void eachKey(List<String> known, Faults faults, BiConsumer<String, Yaml> reader) {
        Set<String> seen = new HashSet<>();
        faults.each(entries(), entry -> {
            String key = entry.key().oneOf("key", known);
            entry.key().requireNew(seen.add(key));
            if (!entry.value().isNull()) {
                reader.accept(key, entry.value());
            }
        });
    }

    String oneOf(String kind, List<String> known) {
        return parse(text -> Spelling.oneOf(text, kind, known));
    }
}
