package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of value that an {@link Axis} can take. */
sealed interface AxisValues {
    Pattern NUMBER = Pattern.compile("\\d{1,9}(\\.\\d{0,6}0*)?|\\.\\d{1,6}");

    /** The one spelling of a value, if it is one. */
    Optional<String> canonical(String text);

    /** What stands for a value in a flag's help. */
    String label();

    /**
     * The values to compare the others with, the best first, if a sweep lacks as-is. {@code listed} has the job's
     * order.
     */
    List<String> baselines(List<String> listed);

    /** One of these words, which are in their order as baselines. */
    record Words(List<String> words) implements AxisValues {
        Words(String... words) {
            this(List.of(words));
        }

        @Override
        public Optional<String> canonical(String text) {
            return Optional.of(text).filter(words::contains);
        }

        @Override
        public String label() {
            return "NAME";
        }

        @Override
        public List<String> baselines(List<String> listed) {
            return words;
        }
    }

    /** A number from {@code min} to {@code max}. */
    record Amount(boolean whole, long min, long max, List<String> baselines) implements AxisValues {
        static final Amount ANY = new Amount(false, 0, Long.MAX_VALUE, List.of("1"));
        private static final long LONGEST = Millionths.MAX / Millionths.ONE;
        static final Amount TIME = new Amount(false, 0, LONGEST, List.of("0"));
        static final Amount SIGNED_TIME = new Amount(false, -LONGEST, LONGEST, List.of("0"));

        @Override
        public Optional<String> canonical(String text) {
            return Optional.of(text.strip())
                    .filter(number -> NUMBER.matcher(min < 0 ? number.replaceFirst("^[-+]", "") : number)
                            .matches())
                    .map(number -> Millionths.tidy(new BigDecimal(number)))
                    .filter(number -> number.scale() == 0 || !whole)
                    .filter(number -> number.compareTo(BigDecimal.valueOf(min)) >= 0
                            && number.compareTo(BigDecimal.valueOf(max)) <= 0)
                    .map(BigDecimal::toPlainString);
        }

        @Override
        public String label() {
            return whole ? "N" : "X";
        }

        @Override
        public List<String> baselines(List<String> listed) {
            return baselines;
        }
    }

    /** A number between 0 and 1, and neither of them. */
    record Share() implements AxisValues {
        @Override
        public Optional<String> canonical(String text) {
            return Amount.ANY.canonical(text).filter(number -> number.startsWith("0."));
        }

        @Override
        public String label() {
            return "X";
        }

        @Override
        public List<String> baselines(List<String> listed) {
            return List.of("0.5");
        }
    }

    /** Kinds of care, with + between. They keep the user's spelling. */
    record Kinds() implements AxisValues {
        @Override
        public Optional<String> canonical(String text) {
            List<String> names = CareKinds.of(text).names();
            return Optional.of(String.join("+", names))
                    .filter(value ->
                            names.stream().noneMatch(name -> CareKinds.key(name).isEmpty()));
        }

        @Override
        public String label() {
            return "A+B";
        }

        @Override
        public List<String> baselines(List<String> listed) {
            return Stream.concat(Stream.of(Axis.AS_IS), listed.stream()).toList();
        }
    }

    /** A number for each caregiver type, with slashes between. Weights may not all be 0. */
    record PerType(boolean weights) implements AxisValues {
        @Override
        public Optional<String> canonical(String text) {
            List<Optional<String>> parts = Arrays.stream(text.split("/", -1))
                    .map(Amount.ANY::canonical)
                    .toList();
            if (!parts.stream().allMatch(Optional::isPresent)) {
                return Optional.empty();
            }
            return Optional.of(parts.stream().map(Optional::orElseThrow).collect(Collectors.joining("/")))
                    .filter(numbers -> !weights || !numbers.matches("[0/]*"));
        }

        @Override
        public String label() {
            return "A/B/C";
        }

        /** These have no least value, so the job's order decides. */
        @Override
        public List<String> baselines(List<String> listed) {
            return listed;
        }

        static long[] millionths(String value, Instance instance) {
            long[] numbers = Arrays.stream(value.split("/", -1))
                    .map(BigDecimal::new)
                    .mapToLong(Millionths::of)
                    .toArray();
            if (numbers.length != instance.types().size()) {
                throw new BadInputException(
                        "it has %s numbers, and the instance has %s caregiver types; give one for each"
                                .formatted(numbers.length, instance.types().size()));
            }
            return numbers;
        }
    }
}
