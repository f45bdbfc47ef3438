package caresweep.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;

/** How the solvers compare. */
final class Contest {
    private static final List<Double> MARGINS = List.of(0.0, 0.01, 0.03, 0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0);
    private static final int MOST_DUELS = 200;
    private static final int TIMES = 16;
    private static final double EARLIEST = 1e-3;

    private Contest() {}

    static void addTo(ObjectNode data, Queries queries, boolean severalSolvers) {
        queries.query("contenders").createOrReplaceTempView("contenders");
        queries.define(
                "PROFILE",
                "array("
                        + Queries.list(
                                MARGINS,
                                margin -> "count_if(rival_value <= least * " + (1 + margin / 100 + 1e-9) + "D)")
                        + ")");
        data.set("margins", Page.JSON.valueToTree(MARGINS));
        data.set("solvers", queries.rows("solvers"));
        queries.define("MOST_DUELS", MOST_DUELS);
        ArrayNode duels = severalSolvers ? queries.rows("duels") : Page.JSON.createArrayNode();
        duels.forEach(duel -> ((ObjectNode) duel)
                .put(
                        "p",
                        Statistics.signTest(
                                duel.get("days_won").asInt(),
                                duel.get("days_lost").asInt())));
        data.put("duels_cut", duels.size() == MOST_DUELS).set("duels", duels);
        addConvergence(data, queries);
    }

    private static void addConvergence(ObjectNode data, Queries queries) {
        double longest = data.get("overview").findValues("longest").stream()
                .mapToDouble(JsonNode::asDouble)
                .max()
                .orElse(0);
        double last = Math.max(10 * EARLIEST, longest);
        double first = Math.max(EARLIEST, last / 10_000);
        List<Integer> steps = IntStream.range(0, TIMES).boxed().toList();
        List<Double> times = steps.stream()
                .map(i -> last * Math.pow(first / last, 1 - i / (TIMES - 1.0)))
                .toList();
        queries.define(
                "VALUES_BY_TIME",
                Queries.list(
                        steps,
                        i -> "min(CASE WHEN seconds <= %sD THEN value END) AS by_%s".formatted(times.get(i), i)));
        queries.define(
                "MEDIANS",
                "array("
                        + Queries.list(
                                steps,
                                i -> "percentile_approx(coalesce(100 * (by_%s - reference) / reference, 1e300), 0.5)"
                                        .formatted(i))
                        + ")");
        data.set("times", Page.JSON.valueToTree(times));
        data.set("convergence", queries.rows("convergence"));
    }
}
