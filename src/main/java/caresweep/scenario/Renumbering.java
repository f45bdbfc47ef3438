package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Labels;
import caresweep.model.Legend;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds a day whose rows are numbered anew, each of which stems from a row of another day. */
final class Renumbering {
    private final Instance day;
    private final boolean hasOwnIds;
    private final List<Visit> rows = new ArrayList<>();
    /** For each new row, the id of the row that it stems from, and that of the row at whose address it is. */
    private final List<Integer> oldIds = new ArrayList<>();

    private final List<Integer> addresses = new ArrayList<>();

    Renumbering(Instance day) {
        this.day = day;
        hasOwnIds = day.realVisits().stream().anyMatch(visit -> visit.originalId() != 0);
        add(day.visit(1), 1, 1);
    }

    int nextId() {
        return rows.size() + 1;
    }

    /** A row under the next id. Without ids of the planner's own, the old ids are her only way back to the files. */
    Visit next(Visit old) {
        return old.withIds(nextId(), hasOwnIds ? old.originalId() : old.wholeId());
    }

    void add(Visit row, int oldId, int address) {
        rows.add(row);
        oldIds.add(oldId);
        addresses.add(address);
        if (rows.size() >= Instance.MAX_ROWS) {
            throw new BadInputException(
                    "the day would be over the limit of %s visits and parts".formatted(Instance.MAX_ROWS - 2));
        }
    }

    Visit row(int id) {
        return rows.get(id - 1);
    }

    /** Adds the artificial end and the points. The schedule as worked is of the old rows, and is dropped. */
    Instance finish(List<Dependency> dependencies) {
        Visit end = day.visit(day.visits().size());
        rows.add(end.asSingle(nextId(), end.originalId()));
        for (int id = end.id(); id <= day.travel().size(); id++) {
            oldIds.add(id);
            addresses.add(id);
        }
        Legend old = day.legend();
        Labels labels = new Labels(
                old.labels().caregivers(),
                renumbered(old.labels().clients(), oldIds),
                renumbered(old.labels().care(), oldIds));
        Legend legend = new Legend(
                old.format(),
                renumbered(old.orgIds(), oldIds),
                renumbered(old.names(), oldIds),
                renumbered(old.coordinates(), addresses),
                old.clock(),
                old.document(),
                labels,
                List.of());
        return new Instance(day.types(), day.staff(), rows, travel(), dependencies, day.variant(), null, legend);
    }

    private static <T> Map<Integer, T> renumbered(Map<Integer, T> byOldId, List<Integer> sources) {
        Map<Integer, T> byId = new HashMap<>();
        for (int id = 1; id <= sources.size(); id++) {
            T value = byOldId.get(sources.get(id - 1));
            if (value != null) {
                byId.put(id, value);
            }
        }
        return byId;
    }

    private TravelMatrix travel() {
        int[] columns = addresses.stream().mapToInt(id -> id - 1).toArray();
        long[][] legs = new long[columns.length][];
        for (int index = 0; index < legs.length; index++) {
            boolean isPart = index < rows.size() && rows.get(index).part() > 0;
            legs[index] = isPart && columns[index] == columns[index - 1] ? legs[index - 1] : legsFrom(index, columns);
        }
        return new TravelMatrix(legs);
    }

    private long[] legsFrom(int index, int[] columns) {
        long[] old = day.travel().from(addresses.get(index));
        // Two rows at one address have no way between them, whatever the files have on the diagonal.
        boolean hasParts = index < rows.size() && rows.get(index).kind() == Visit.Kind.WHOLE;
        return IntStream.range(0, columns.length)
                .mapToLong(to -> columns[to] == columns[index] && (to != index || hasParts) ? 0 : old[columns[to]])
                .toArray();
    }
}
