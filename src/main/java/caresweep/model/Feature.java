package caresweep.model;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/** What a real working day may have beyond the plain problem. An algorithm supports each, or declines it by name. */
public enum Feature {
    OWN_POINTS("own start and end points"),
    BREAKS("breaks"),
    SEVERAL_WINDOWS("several windows"),
    SHORT_WINDOWS("windows shorter than their visit"),
    OPTIONAL_VISITS("optional visits"),
    OVERTIME("overtime"),
    GUARANTEED_HOURS("guaranteed hours (min_paid)"),
    SHIFT_COSTS("shift costs (shift_cost)"),
    PREFERRED_CAREGIVERS("preferred caregivers"),
    EXCLUDED_CAREGIVERS("excluded caregivers"),
    HARD_TERMS("cost terms that must be 0");

    private final String words;

    Feature(String words) {
        this.words = words;
    }

    /** Those that a day uses. */
    public static Set<Feature> of(Instance day) {
        Set<Feature> used = EnumSet.allOf(Feature.class);
        used.removeIf(feature -> !feature.isIn(day));
        return used;
    }

    private boolean isIn(Instance day) {
        Stream<StaffTerms> staff = day.staff().stream().map(StaffRow::terms);
        Stream<VisitTerms> visits = day.realVisits().stream().map(Visit::terms);
        return switch (this) {
            case OWN_POINTS -> staff.anyMatch(StaffTerms::hasOwnPoint);
            case BREAKS -> staff.anyMatch(terms -> terms.breakRule() != null);
            case SEVERAL_WINDOWS -> visits.anyMatch(terms -> terms.windows().size() > 1);
            case SHORT_WINDOWS ->
                visits.flatMap(terms -> terms.windows().stream()).anyMatch(window -> window.closes() < window.opens());
            case OPTIONAL_VISITS -> visits.anyMatch(VisitTerms::isOptional);
            case OVERTIME -> staff.anyMatch(terms -> terms.maxOvertime() > 0);
            case GUARANTEED_HOURS -> staff.anyMatch(terms -> terms.minPaid() > 0);
            case SHIFT_COSTS -> staff.anyMatch(terms -> terms.shiftCost() > 0);
            case PREFERRED_CAREGIVERS ->
                visits.anyMatch(terms -> !terms.preferred().isEmpty());
            case EXCLUDED_CAREGIVERS ->
                visits.anyMatch(terms -> !terms.excluded().isEmpty());
            case HARD_TERMS -> day.variant().hardTerms().stream().anyMatch(term -> term != CostTerm.MISSED_BREAKS);
        };
    }

    /** As in "breaks, several windows and overtime". */
    public static String inWords(Set<Feature> features) {
        return Words.and(features.stream().sorted().map(Feature::toString).toList());
    }

    @Override
    public String toString() {
        return words;
    }
}
