package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Labels;
import caresweep.model.Legend;
import caresweep.model.Visit;
import caresweep.scenario.Axis;
import caresweep.scenario.CareKinds;
import caresweep.scenario.Scenario;
import caresweep.scenario.Staffing;
import caresweep.solve.data.Horizon;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a run's id is made from beyond its day's hash, its scenario, its solver and its seed. Most runs have none. A
 * correction gives the runs that it changes a suffix, so that their stored rows are kept and never reused.
 */
final class IdSuffix {
    /** Version 0.2.0 and earlier may have given these a wrong number or proof. */
    private static final String CORRECTED = " corrected";
    /** Those versions gave these another team. */
    private static final String BY_SHIFT = " by shift";

    private final Instance day;
    private final boolean isCorrected;
    private final boolean mayBeCutShort;

    IdSuffix(Instance day) {
        this.day = day;
        isCorrected = day.variant().duty().isRostered() || Feature.of(day).contains(Feature.OVERTIME);
        mayBeCutShort = !Horizon.holdsAllOf(day);
    }

    String of(Scenario scenario) {
        String suffix = isCorrected ? CORRECTED : "";
        try {
            suffix = !isCorrected
                            && mayBeCutShort
                            && Horizon.of(scenario.apply(day)).isCutShort()
                    ? CORRECTED
                    : suffix;
            return (suffix + (Staffing.dependsOnShifts(day, scenario) ? BY_SHIFT : "") + labels(scenario)).intern();
        } catch (BadInputException e) {
            return suffix;
        }
    }

    /** Labels are no part of a day's hash, but they may decide which visits a scenario splits, adds or keeps apart. */
    private String labels(Scenario scenario) {
        if (!scenario.changes(Axis.SPLIT_CARE) && !scenario.changes(Axis.DEMAND) && !spacesOutClients(scenario)) {
            return "";
        }
        CareKinds kinds = CareKinds.of(scenario.get(Axis.SPLIT_CARE));
        Labels labels = day.legend().labels();
        Map<String, Integer> firstVisits = new HashMap<>();
        StringBuilder meaning = new StringBuilder().append(labels.care().isEmpty() && !kinds.isAll());
        for (Visit visit : day.realVisits()) {
            String client = labels.clients().get(visit.id());
            meaning.append(client == null ? 0 : firstVisits.computeIfAbsent(client, name -> visit.id()))
                    .append(kinds.hasVisit(visit.id(), day) ? '+' : '-');
        }
        return " labels " + Hashes.hex(Hashes.of(meaning.toString()));
    }

    private boolean spacesOutClients(Scenario scenario) {
        if (!scenario.changes(Axis.SPLIT_FROM)
                || day.legend().labels().clients().isEmpty()) {
            return false;
        }
        Scenario unscaled = scenario.with(Axis.TRAVEL_FACTOR, Axis.AS_IS);
        return !unscaled.apply(day)
                .dependencies()
                .equals(unscaled.apply(day.withLegend(Legend.NONE)).dependencies());
    }

    static boolean hasAnotherTeam(String suffix) {
        return suffix.contains(BY_SHIFT);
    }

    /** Those that a run with this one may have had before a correction. */
    static List<String> before(String suffix) {
        return suffix.contains(CORRECTED) ? List.of("", CORRECTED) : List.of("");
    }
}
