package caresweep.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes ranking.csv and duels.csv. */
final class RankingCsv {
    private static final List<String> RANKING = List.of(
            "visits",
            "solver",
            "problems",
            "tried",
            "solved",
            "runs",
            "feasible",
            "late",
            "best_gap_pct",
            "mean_gap_pct",
            "sd_pct",
            "primal_integral",
            "target_share",
            "seconds_to_target",
            "mean_seconds",
            "mean_rank",
            "friedman_p");
    private static final List<String> DUELS = List.of(
            "solver",
            "rival",
            "wins",
            "ties",
            "losses",
            "days_won",
            "days_lost",
            "p",
            "p_holm",
            "winner",
            "late",
            "rival_late");
    private static final Set<String> P_VALUES = Set.of("friedman_p", "p", "p_holm");
    private static final MathContext P_DIGITS = new MathContext(9);

    private RankingCsv() {}

    static boolean isOwn(String firstLine) {
        return Stream.of(RANKING, DUELS).anyMatch(header -> firstLine.startsWith(String.join(",", header)));
    }

    static void writeRanking(SolverComparison solvers, SizeGroups sizes, Writer out) throws IOException {
        Stream<ObjectNode> ranked = sizes.all
                .lines(solvers.ranking.order())
                .map(line -> line.toJson()
                        .put("mean_rank", solvers.ranking.meanRank(line.solver))
                        .put("friedman_p", solvers.ranking.friedmanP()));
        Stream<ObjectNode> bySize = sizes.groups().stream()
                .flatMap(group -> group.lines(solvers.names))
                .map(SizeGroups.Line::toJson);
        write(RANKING, Stream.concat(ranked, bySize), out);
    }

    static void writeDuels(SolverComparison solvers, Writer out) throws IOException {
        write(
                DUELS,
                solvers.ranking.duels().stream()
                        .map(duel -> duel.toJson()
                                .put("late", solvers.conditions.lateRuns(duel.solver))
                                .put("rival_late", solvers.conditions.lateRuns(duel.rival))),
                out);
    }

    private static void write(List<String> header, Stream<ObjectNode> rows, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.DEFAULT);
        csv.printRecord(header);
        csv.printRecords(rows.map(row ->
                header.stream().map(column -> field(column, row.path(column))).toList()));
    }

    /** Six decimals would make a small p zero. */
    private static String field(String column, JsonNode value) {
        return P_VALUES.contains(column) && value.isDouble() && !SummaryFile.isMissing(value)
                ? BigDecimal.valueOf(value.doubleValue())
                        .round(P_DIGITS)
                        .stripTrailingZeros()
                        .toString()
                : SummaryFile.text(value);
    }
}
