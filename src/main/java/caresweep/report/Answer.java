package caresweep.report;

import caresweep.run.RunStatus;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's first page: what the sweep found, in sentences and the rows of one chart. */
final class Answer {
    // What fits on a page of A4.
    private static final int MAX_FINDINGS = 4;
    private static final int MAX_CHART_ROWS = 9;

    private final ObjectNode page;

    private Answer(ObjectNode page) {
        this.page = page;
        page.putArray("paragraphs");
        page.putArray("notes");
    }

    static void addTo(ObjectNode data, Effects effects, SolverComparison solvers, Overview overview) {
        Answer answer = new Answer(data.putObject("answer"));
        for (Cause cause : Cause.values()) {
            data.withObjectProperty("causes")
                    .putArray(cause.key())
                    .add(cause.inWords(-1))
                    .add(cause.inWords(1));
        }
        List<String> ranking = solvers.ranking();
        List<Finding> findings = findings(effects.kept());
        if (findings.isEmpty()) {
            answer.describeSolvers(solvers, overview);
            return;
        }
        answer.describe(findings.get(0));
        findings.stream().skip(1).limit(MAX_FINDINGS - 1).forEach(answer::mention);
        answer.draw(findings.get(0));
        if (ranking.size() > 1) {
            answer.note("These are the results of %s, the strongest of %s solvers."
                    .formatted(findings.get(0).effects.get(0).contrast.solver(), ranking.size()));
        }
        if (findings.size() > MAX_FINDINGS || effects.isCut()) {
            answer.note("This page does not cover all comparisons of the sweep; effects.csv has them.");
        }
    }

    /** Those about splitting, or without any those about the other axes. */
    private static List<Finding> findings(List<Effect> all) {
        List<Effect> own = all.stream()
                .filter(effect ->
                        effect.contrast.solver().equals(all.get(0).contrast.solver()))
                .toList();
        List<Effect> splitting = own.stream()
                .filter(effect -> effect.contrast.isAgainstUnsplit())
                .toList();
        List<List<Effect>> groups = splitting.isEmpty()
                ? Effects.grouped(own, contrast -> List.of(contrast.axis(), contrast.objective()))
                : Effects.grouped(splitting, contrast -> List.of(contrast.level(), contrast.objective()));
        List<Finding> findings = groups.stream().map(Finding::new).toList();
        return findings.stream().allMatch(Finding::hasNothingToSplit)
                ? findings.stream().limit(1).toList()
                : findings;
    }

    private void describe(Finding finding) {
        page.put("headline", finding.headline());
        Doubts doubts = new Doubts(finding);
        paragraph("", Stream.concat(finding.extremes(), finding.setting()));
        paragraph("Days lost and gained.", withCaveat(finding.daysWithOnePlan().toList()));
        paragraph("Why.", new Reasons(finding).sentences());
        paragraph("How sure.", Stream.concat(doubts.aboutTheSearch(), doubts.aboutOtherDays()));
        finding.axes.forEach(axis -> note(Wording.explanation(
                axis,
                finding.measured.stream()
                        .map(effect -> effect.contrast.levels().get(axis))
                        .toList())));
    }

    private static Stream<String> withCaveat(List<String> days) {
        return days.isEmpty()
                ? Stream.empty()
                : Stream.concat(days.stream(), Stream.of("Such days are in none of the percentages."));
    }

    private void mention(Finding finding) {
        paragraph(
                "Also.",
                Stream.of(
                                Stream.of(finding.headline()),
                                finding.daysInBrief().stream(),
                                new Doubts(finding).inBrief().stream())
                        .flatMap(Function.identity()));
    }

    private void describeSolvers(SolverComparison solvers, Overview overview) {
        List<String> ranking = solvers.ranking();
        long plans = overview.runs(RunStatus::hasPlan);
        String found = "%s of %s found a complete plan.".formatted(plans, Numbers.count(overview.runs(), "run"));
        if (plans == 0) {
            page.put("headline", found);
            return;
        }
        String first = ranking.get(0);
        page.put(
                "headline",
                ranking.size() == 1 ? found : "Of %s solvers, %s comes first.".formatted(ranking.size(), first));
        if (ranking.size() > 1 || solvers.hasGaps()) {
            paragraph(
                    "",
                    ranking.stream()
                            .limit(2)
                            .map(solver -> "Solver %s %s.".formatted(solver, solvers.achievement(solver))));
        }
        solvers.leadingDuel().ifPresent(sentence -> paragraph("How sure.", Stream.of(sentence)));
        note("To learn what splitting saves, list splitting: [none, optional] under the job's scenarios.");
    }

    /** Where there are too many rows, some from the lowest change to the highest. */
    private void draw(Finding finding) {
        List<Effect> measured = finding.measured;
        if (measured.isEmpty() || finding.hasNothingToSplit()) {
            return;
        }
        int rows = Math.min(MAX_CHART_ROWS, measured.size());
        Stream<Effect> chosen = rows == measured.size()
                ? finding.effects.stream().filter(measured::contains)
                : IntStream.range(0, rows).mapToObj(row -> measured.get(row * (measured.size() - 1) / (rows - 1)));
        page.put("measure", Wording.objective(finding.effects));
        chosen.forEach(effect ->
                page.withArrayProperty("rows").add(effect.toJson(List.of()).put("label", finding.label(effect))));
        if (rows < measured.size()) {
            note("The chart has %s of the %s scenarios, from the best to the worst.".formatted(rows, measured.size()));
        }
    }

    private void paragraph(String title, Stream<String> sentences) {
        String text = sentences.collect(Collectors.joining(" "));
        if (!text.isEmpty()) {
            page.withArrayProperty("paragraphs").addObject().put("title", title).put("text", text);
        }
    }

    private void note(String text) {
        page.withArrayProperty("notes").add(text);
    }
}
