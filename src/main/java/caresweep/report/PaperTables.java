package caresweep.report;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.scenario.Axis;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOConsumer;

/** Writes the tables for a paper into a folder. */
record PaperTables(ResultFolder folder, List<String> citations, Consumer<String> messages) {
    void writeEffects(Effects effects, List<Axis> varied) {
        writeOwn(folder.effects("csv"), EffectsCsv::isOwn, out -> EffectsCsv.write(effects, out));
        writeOwn(folder.effects("tex"), Latex::isOwn, out -> EffectsLatex.write(effects, varied, citations, out));
    }

    void writeTotals(Problems problems) {
        writeOwn(folder.totals(), TotalsCsv::isOwn, out -> TotalsCsv.write(problems, out));
    }

    void writeComparison(Comparison table, Conditions conditions) {
        writeOwn(folder.comparison("csv"), ComparisonCsv::isOwn, out -> ComparisonCsv.write(table, out));
        writeOwn(
                folder.comparison("tex"),
                Latex::isOwn,
                out -> new ComparisonLatex(table, conditions, out).write(citations));
    }

    void writeRanking(SolverComparison solvers, SizeGroups sizes) {
        writeOwn(folder.ranking("csv"), RankingCsv::isOwn, out -> RankingCsv.writeRanking(solvers, sizes, out));
        writeOwn(folder.duels(), RankingCsv::isOwn, out -> RankingCsv.writeDuels(solvers, out));
        writeOwn(folder.ranking("tex"), Latex::isOwn, out -> new RankingLatex(solvers, sizes).write(citations, out));
    }

    /** Folders of earlier releases left these names to the user. */
    private void writeOwn(Location file, Predicate<String> isOwnFirstLine, IOConsumer<Writer> content) {
        if (file.exists() && !isOwnFirstLine.test(file.firstLine())) {
            messages.accept(
                    "warning: " + file + " is not a sweep's, and is left as it is; move it away to get the table");
            return;
        }
        file.write(out -> {
            try (Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                content.accept(text);
            }
        });
    }
}
