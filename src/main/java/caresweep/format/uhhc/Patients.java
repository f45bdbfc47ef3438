package caresweep.format.uhhc;

import caresweep.format.base.Services;
import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.model.CostTerm;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Names;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads the patients of a UHHC day: a visit for each service that they need. */
final class Patients {
    private static final Dependency.Lag ANY = new Dependency.Lag(0, Millionths.OPEN, false);

    /** From id 2 on. */
    final List<Visit> visits = new ArrayList<>();

    final List<Names.Service> names = new ArrayList<>();
    final List<Dependency> dependencies = new ArrayList<>();
    boolean clock;

    private final Set<String> ids = new HashSet<>();
    private final Services services;
    private final List<String> caregivers;
    private final CostComponents costs;
    private final boolean endInWindow;
    private final Faults faults;

    Patients(Services services, List<String> caregivers, CostComponents costs, boolean endInWindow, Faults faults) {
        this.services = services;
        this.caregivers = caregivers;
        this.costs = costs;
        this.endInWindow = endInWindow;
        this.faults = faults;
    }

    void read(Json patient) {
        patient.allowOnly(
                faults,
                "id",
                "required_services",
                "required_caregivers",
                Places.INDEX,
                "time_windows",
                "time_window",
                "synchronization",
                "optional",
                "preferred_caregivers",
                "incompatible_caregivers");
        ids.add(patient.newId(ids));
        Json needs = patient.get("required_services", "required_caregivers");
        if (needs.list().isEmpty()) {
            throw needs.fault("there is no service; list one at least");
        }
        int first = nextId();
        for (Json need : needs.list()) {
            readNeed(patient, need, first);
        }
        if (patient.has("synchronization")) {
            lag(patient.get("synchronization")).ifPresent(lag -> tie(first, lag));
        }
    }

    private int nextId() {
        return Instance.FIRST_VISIT_ID + visits.size();
    }

    private void readNeed(Json patient, Json need, int firstId) {
        need.allowOnly(faults, "service", "duration");
        Names.Service name = new Names.Service(patient.get("id").text(), services.name(need.get("service")));
        if (name.name().equals(UhhcSolution.LUNCH)
                || names.subList(firstId - Instance.FIRST_VISIT_ID, names.size())
                        .contains(name)) {
            throw need.fault("a solution could not tell this service from a lunch or another service; rename it");
        }
        long given = need.has("duration") ? need.get("duration").time() : -1;
        // The format takes a duration of 0 for a missing one.
        long duration = given > 0 ? given : services.usualDuration(name.name());
        Set<Integer> able =
                costs.isFree(CostTerm.UNQUALIFIED) ? Set.copyOf(services.types()) : services.typesAbleTo(name.name());
        VisitTerms terms = terms(patient, nextId() == firstId);
        visits.add(new Visit(nextId(), 0, 0, duration, able, Visit.Kind.SINGLE, ids.size(), 0, false, terms)
                .withWindows(windows(patient, endInWindow ? duration : 0)));
        names.add(name);
    }

    /** A patient who is left out counts once, so the first service has the whole price. */
    private VisitTerms terms(Json patient, boolean isFirst) {
        boolean optional = patient.flagAt("optional") && !costs.isHard(CostTerm.LEFT_OUT);
        long skipPrice = isFirst ? Millionths.ONE : 0;
        Set<Integer> preferred = staffRows(patient, "preferred_caregivers", CostTerm.UNPREFERRED);
        return new VisitTerms(
                List.of(),
                optional ? skipPrice : VisitTerms.BINDING,
                optional ? ids.size() : 0,
                preferred,
                preferred.isEmpty() || costs.isHard(CostTerm.UNPREFERRED) ? VisitTerms.BINDING : Millionths.ONE,
                staffRows(patient, "incompatible_caregivers", CostTerm.EXCLUDED));
    }

    private Set<Integer> staffRows(Json patient, String key, CostTerm term) {
        Set<Integer> rows = new HashSet<>();
        for (Json id : patient.listAt(key)) {
            if (!caregivers.contains(id.text())) {
                throw id.fault(Faults.quote(id.text()) + " is an unknown caregiver; add it to \"caregivers\"");
            }
            rows.add(caregivers.indexOf(id.text()) + 1);
        }
        return costs.isFree(term) ? Set.of() : rows;
    }

    /** Of two that open together, the longer counts. */
    private List<Window> windows(Json patient, long closesEarlier) {
        List<Json> given = patient.has("time_window") && !patient.has("time_windows")
                ? List.of(patient.get("time_window"))
                : patient.get("time_windows").list();
        if (given.isEmpty()) {
            throw patient.get("time_windows").fault("there is no window; list one at least");
        }
        Map<Long, Long> closes = new TreeMap<>();
        for (Json window : given) {
            long[] ends = window.window();
            clock |= window.hasClockTime();
            closes.merge(ends[0], ends[1] == Millionths.OPEN ? ends[1] : ends[1] - closesEarlier, Math::max);
        }
        return closes.entrySet().stream()
                .map(window -> new Window(window.getKey(), window.getValue()))
                .toList();
    }

    private Optional<Dependency.Lag> lag(Json synchronization) {
        synchronization.allowOnly(faults, "type", "distance");
        Json type = synchronization.get("type");
        return switch (type.text()) {
            case "independent" -> Optional.empty();
            case "simultaneous" -> Optional.of(new Dependency.Lag(0, 0, true));
            case "sequential" -> {
                long[] distance = synchronization.get("distance").lags();
                yield Optional.of(new Dependency.Lag(distance[0], distance[1], true));
            }
            default ->
                throw type.fault(
                        Faults.quote(type.text()) + " is not supported; use independent, simultaneous or sequential");
        };
    }

    /** Each service follows the one before it, and all need a caregiver of their own. */
    private void tie(int firstId, Dependency.Lag lag) {
        int label = lag.max() == 0 ? Dependency.SYNCHRONISATION : Dependency.PRECEDENCE;
        for (int id = firstId + 1; id < nextId(); id++) {
            dependencies.add(new Dependency(id - 1, id, lag, Dependency.Lag.NEVER, label, true));
            for (int earlier = firstId; earlier < id - 1; earlier++) {
                dependencies.add(new Dependency(earlier, id, ANY, Dependency.Lag.NEVER, Dependency.PRECEDENCE, true));
            }
        }
    }
}
