package caresweep.format.uhhc;

import caresweep.format.text.Faults;
import caresweep.format.text.Json;
import caresweep.model.Coordinates;
import caresweep.model.TravelMatrix;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The terminal points of a UHHC day, and its matrix of distances. */
final class Places {
    static final String INDEX = "distance_matrix_index";

    /** A row of the matrix, and where to draw it. */
    record Place(int index, Optional<Coordinates> coordinates) {}

    private final Json distances;
    private final Map<String, Place> terminals = new LinkedHashMap<>();
    private final int terminalCount;

    Places(Json root, Faults faults) {
        distances = root.get("distances");
        Json listed = root.get("terminal_points", "departing_points", "central_offices");
        terminalCount = listed.list().size();
        if (terminalCount == 0) {
            throw listed.fault("there is none; list one at least");
        }
        faults.each(listed.list(), terminal -> {
            terminal.allowOnly(faults, "id", INDEX);
            terminals.put(terminal.newId(terminals.keySet()), place(terminal, terminals.size()));
        });
    }

    /** Older files have no indices: the terminals come first, and then the patients. */
    Place ofPatient(Json patient, int position) {
        return place(patient, terminalCount + position);
    }

    private Place place(Json item, int usualIndex) {
        int index = item.has(INDEX) ? item.get(INDEX).whole() : usualIndex;
        if (index < 0 || index >= distances.node().size()) {
            throw item.fault("its %s is %s, and \"distances\" has %s rows, counted from 0"
                    .formatted(INDEX, index, distances.node().size()));
        }
        return new Place(index, item.location());
    }

    /** An older file with one office need not name it. */
    Place startOf(Json caregiver) {
        Place start = terminals.size() == 1 && !caregiver.has("departing_point") && !caregiver.has("starting_point_id")
                ? first()
                : named(caregiver.get("departing_point", "starting_point_id"));
        if (caregiver.has(INDEX) && caregiver.get(INDEX).whole() != start.index) {
            throw caregiver
                    .get(INDEX)
                    .fault("the departing point has index " + start.index + "; correct one of the two");
        }
        return start;
    }

    Place endOf(Json caregiver) {
        return caregiver.has("arrival_point") ? named(caregiver.get("arrival_point")) : startOf(caregiver);
    }

    Place first() {
        return terminals.values().iterator().next();
    }

    private Place named(Json id) {
        Place terminal = terminals.get(id.text());
        if (terminal == null) {
            throw id.fault(Faults.quote(id.text()) + " is an unknown point; add it to \"terminal_points\"");
        }
        return terminal;
    }

    long[][] matrix() {
        List<Json> rows = distances.list();
        long[][] times = new long[rows.size()][];
        for (int i = 0; i < times.length; i++) {
            times[i] = rows.get(i).list().stream().mapToLong(Json::leg).toArray();
            if (times[i].length != times.length) {
                throw rows.get(i)
                        .fault("the row has %s values, and the matrix %s rows; make it square"
                                .formatted(times[i].length, times.length));
            }
            if (times[i][i] != 0 && times[i][i] != TravelMatrix.NO_ROUTE) {
                throw rows.get(i).fault("the place is not at distance 0 from itself; set value " + i + " to 0");
            }
            times[i][i] = 0;
        }
        return times;
    }
}
