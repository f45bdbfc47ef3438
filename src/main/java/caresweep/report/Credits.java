package caresweep.report;

import caresweep.data.Catalogue;
import caresweep.data.DataSet;
import caresweep.data.PublicDay;
import caresweep.results.table.ResultRow;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The public sets that a sweep has used, with whom to cite for them. */
final class Credits implements Serializable {
    private static final long serialVersionUID = 1;
    static final List<String> COLUMNS = List.of("dataset", "instance");

    private final Map<DataSet, Set<String>> days = new EnumMap<>(DataSet.class);

    void add(ResultRow run) {
        if (run.get("dataset") instanceof String name) {
            DataSet.named(name)
                    .ifPresent(set ->
                            days.computeIfAbsent(set, key -> new HashSet<>()).add(run.text("instance")));
        }
    }

    void add(Credits other) {
        other.days.forEach(
                (set, used) -> days.computeIfAbsent(set, key -> new HashSet<>()).addAll(used));
    }

    List<String> citations() {
        return days.keySet().stream()
                .flatMap(set -> set.citations().stream())
                .distinct()
                .toList();
    }

    void addTo(ObjectNode data) {
        ArrayNode rows = data.putArray("datasets");
        days.forEach((set, used) -> {
            List<PublicDay> all = Catalogue.shipped().of(set);
            rows.addObject()
                    .put("name", set.toString())
                    .put("used", used.size())
                    .put("days", all.size())
                    .put("source", all.get(0).pin().home())
                    .put("licence", set.licence())
                    .put("caveat", set.caveat());
        });
        citations().forEach(data.putArray("citations")::add);
    }
}
