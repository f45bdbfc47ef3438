package caresweep.scenario;

import caresweep.model.Api;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Splitting;
import caresweep.scenario.AxisValues.Amount;
import caresweep.scenario.AxisValues.PerType;
import caresweep.scenario.AxisValues.Share;
import caresweep.scenario.AxisValues.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One way in which a scenario can change an instance. Its job key, flag, result column and place in the report all
 * follow from its constant. Run ids depend on this order: add new ones, but never reorder these. They also apply in it,
 * except that the demand is set first, and then the parts are made.
 */
@SuppressWarnings("ImmutableEnumChecker") // The values never change.
@Api
public enum Axis {
    OBJECTIVE(
            "What is minimised",
            new Words(Arrays.stream(Objective.values()).map(Objective::toString).toList()),
            "cost, travel or staff (lateness for a Udine instance, weighted for a UHHC one)") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            Objective objective = Objective.valueOf(value.toUpperCase(Locale.ROOT));
            List<Objective> possible = instance.variant().objectives();
            if (!possible.contains(objective)) {
                throw new BadInputException((instance.objective() == Objective.WEIGHTED
                                ? "a %s instance has weights of its own; its objective is %s"
                                : instance.softWindows()
                                        ? "a %s instance has soft windows and no wages; its objective is %s"
                                        : "a %s instance has hard windows; use %s")
                        .formatted(instance.legend().format(), Objective.either(possible)));
            }
            return instance.withObjective(objective);
        }

        @Override
        boolean needsLevels(String value) {
            return false;
        }

        @Override
        public boolean mayBeAsIs(String value) {
            return List.of("cost", "lateness", "weighted").contains(value);
        }
    },

    SPLITTING("Which splittable visits are split", new Words("none", "optional", "all"), "optional, none or all") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return instance.withSplitting(Splitting.valueOf(value.toUpperCase(Locale.ROOT)));
        }

        @Override
        boolean needsLevels(String value) {
            return !mayBeAsIs(value);
        }

        @Override
        public boolean mayBeAsIs(String value) {
            return value.equals(Splitting.OPTIONAL.toString());
        }
    },

    VISIT_MIX("The shares of the visits by level", new PerType(true), "a weight per level, as in 50/25/25") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return Qualifications.mixed(instance, PerType.millionths(value, instance));
        }
    },

    RELAXED_PARTS("Whether a part may need less than its whole visit", new Words("true", "false"), "true or false") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return Boolean.parseBoolean(value) ? instance : Qualifications.unrelaxed(instance);
        }
    },

    STAFF_COUNT(
            "The size of the team",
            new Amount(true, 0, Instance.MAX_CAREGIVERS, List.of()),
            "a whole number from 0 to " + Instance.MAX_CAREGIVERS) {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return scenario.changes(STAFF_MIX) ? instance : Staffing.apply(instance, scenario);
        }
    },

    STAFF_MIX("The shares of the team by type", new PerType(true), "a weight per type, as in 25/25/50") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return Staffing.apply(instance, scenario);
        }
    },

    WAGES("What the caregivers are paid", new PerType(false), "a wage per type, as in 1/2/3") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return Staffing.paid(instance, PerType.millionths(value, instance));
        }
    },

    TRAVEL_FACTOR("A factor on all travel times", Amount.ANY, "a number of 0 or more, as in 1.5") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return instance.withTravel(instance.travel().scaled(new BigDecimal(value)));
        }

        @Override
        boolean needsLevels(String value) {
            return false;
        }
    },

    SPLIT_FROM(
            "Makes visits splittable, in place of the parts that the files have",
            Amount.TIME,
            "the least duration, as in 60") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return Splitter.apply(instance, SplitRule.of(scenario), CareKinds.of(scenario.get(SPLIT_CARE)));
        }
    },

    SPLIT_CUT("The first part's share of a visit", new Share(), "a number between 0 and 1, as in 0.25"),

    SPLIT_EXTRA("The time added to the second part, for the handover", Amount.SIGNED_TIME, "a time, as in 10 or -5"),

    SPLIT_SLACK("How much later than the whole visit the second part may end", Amount.TIME, "a time of 0 or more"),

    SPLIT_RELAX("The part that any type may perform", new Words("none", "first", "second"), "none, first or second"),

    SPLIT_ORDER(
            "How the two parts depend on each other",
            new Words("precedence", "disjoint", "free"),
            "precedence, disjoint or free"),

    SPLIT_APART(
            "Whether the two parts of a visit need different caregivers", new Words("false", "true"), "true or false") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return PartRules.apart(instance, Boolean.parseBoolean(value));
        }
    },

    SPLIT_GAP(
            "The longest time from the end of one part to the start of the other", Amount.TIME, "a time of 0 or more") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return PartRules.within(instance, Millionths.of(new BigDecimal(value)));
        }
    },
    SPLIT_CARE(
            "The kinds of care that get parts", new AxisValues.Kinds(), "values of the column care, with + between") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            if (instance.legend().labels().care().isEmpty()
                    && !instance.realVisits().isEmpty()) {
                throw new BadInputException("no visit has a kind of care; add a column care to visits.csv");
            }
            return super.apply(instance, value, scenario);
        }
    },
    DEMAND(
            "A factor on the number of visits",
            new Amount(false, 0, 100, List.of("1")),
            "a number from 0 to 100, as in 1.2") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return Demand.apply(instance, new BigDecimal(value));
        }
    },

    BUFFER(
            "The share by which every visit and leg is planned longer than it is",
            new Amount(false, 0, 1, List.of("0")),
            "a share from 0 to 1, as in 0.05 for 5 percent") {
        @Override
        Instance apply(Instance instance, String value, Scenario scenario) {
            return Buffer.apply(instance, new BigDecimal(value));
        }
    };

    /** The value of an axis that leaves the files as they are. */
    public static final String AS_IS = "as-is";

    private final String meaning;
    private final AxisValues values;
    private final String expected;

    Axis(String meaning, AxisValues values, String expected) {
        this.meaning = meaning;
        this.values = values;
        this.expected = expected;
    }

    /** The changed instance, or a {@link BadInputException} with the reason why this one cannot be. */
    Instance apply(Instance instance, String value, Scenario scenario) {
        if (!scenario.changes(SPLIT_FROM)) {
            throw new BadInputException("it shapes the parts that split_from makes; set that too, as in split_from 60");
        }
        return instance;
    }

    /** Whether it does nothing but tell {@link #SPLIT_FROM} how to cut. */
    public boolean shapesParts() {
        return this == SPLIT_CARE || EnumSet.range(SPLIT_CUT, SPLIT_ORDER).contains(this);
    }

    /** What as-is stands for, if it {@linkplain #shapesParts shapes parts}. */
    public String usual() {
        return values.baselines(List.of()).get(0);
    }

    /** Whether it applies only to days with levels and wages. */
    boolean needsLevels(String value) {
        return true;
    }

    /** Whether as-is is another word for this value, on some days. */
    public boolean mayBeAsIs(String value) {
        return shapesParts() && value.equals(usual());
    }

    /** Its name in job files and result columns. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }

    public String expected() {
        return expected;
    }

    public String label() {
        return values.label();
    }

    /** The values that a report compares the others with, the best first. {@code listed} has the job's order. */
    public List<String> baselines(List<String> listed) {
        return Stream.concat(Stream.of(AS_IS), values.baselines(listed).stream())
                .toList();
    }

    /** The one spelling of a value, so that 1.50 and 1.5 are the same scenario. */
    public String canonical(String value) {
        String text = value.strip().toLowerCase(Locale.ROOT);
        if (text.equals(AS_IS)) {
            return text;
        }
        return values.canonical(this == SPLIT_CARE ? value : text)
                .orElseThrow(() -> new BadInputException(
                        "'%s' is no value for %s; use %s, or %s".formatted(value, key(), expected, AS_IS)));
    }
}
