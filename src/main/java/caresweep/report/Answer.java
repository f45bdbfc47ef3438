package caresweep.report;

import caresweep.model.Words;
import caresweep.run.RunStatus;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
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

    static void addTo(
            ObjectNode data,
            Effects effects,
            SolverComparison solvers,
            Overview overview,
            Optional<Punctuality> punctuality) {
        Answer answer = new Answer(data.putObject("answer"));
        for (Cause cause : Cause.values()) {
            data.withObjectProperty("causes")
                    .putArray(cause.key())
                    .add(cause.inWords(-1))
                    .add(cause.inWords(1));
        }
        List<String> ranking = solvers.strongestFirst();
        List<Finding> findings = findings(effects.kept());
        if (findings.isEmpty() || overview.runs(RunStatus::hasPlan) == 0) {
            answer.describeSolvers(solvers, overview);
            return;
        }
        answer.describe(findings.get(0));
        answer.paragraph(
                "On a real day.",
                punctuality.stream()
                        .flatMap(section ->
                                Stream.of(section.inBrief(), "That rests on the delays that the job assumes.")));
        findings.stream().skip(1).limit(MAX_FINDINGS - 1).forEach(answer::mention);
        answer.draw(findings.get(0));
        if (ranking.size() > 1) {
            answer.note("These are the results of %s, the strongest of %s solvers. The section Solvers compares them."
                    .formatted(findings.get(0).effects.get(0).contrast.solver(), ranking.size()));
        }
        if (findings.size() > MAX_FINDINGS || effects.isCut()) {
            answer.note("This page does not cover all comparisons of the sweep; effects.csv has them.");
        }
    }

    /** Those about splitting, or where there is nothing to split those about the other axes. */
    private static List<Finding> findings(List<Effect> all) {
        List<Effect> own = all.stream()
                .filter(effect ->
                        effect.contrast.solver().equals(all.get(0).contrast.solver()))
                .toList();
        List<Effect> splitting = own.stream()
                .filter(effect -> effect.contrast.isAgainstUnsplit())
                .toList();
        List<Finding> findings =
                Effects.grouped(splitting, contrast -> List.of(contrast.level(), contrast.objective())).stream()
                        .map(Finding::new)
                        .toList();
        if (findings.stream().anyMatch(finding -> !finding.hasNothingToSplit())) {
            return findings;
        }
        List<Effect> others = own.stream()
                .filter(effect -> !effect.contrast.isAgainstUnsplit())
                .toList();
        return Stream.concat(
                        findings.stream().limit(1),
                        Effects.grouped(others, Answer::question).stream().map(Finding::new))
                .toList();
    }

    private static List<Object> question(Contrast contrast) {
        return List.of(contrast.axis(), contrast.levels().get(Axis.OBJECTIVE));
    }

    private void describe(Finding finding) {
        LonePlans days = new LonePlans(finding);
        page.put(
                "headline",
                finding.headline() + days.lossInBrief().map(loss -> " " + loss).orElse(""));
        if (finding.hasNothingToSplit()) {
            return;
        }
        Uncertainty doubts = new Uncertainty(finding);
        Reasons reasons = new Reasons(finding);
        paragraph("", Stream.concat(finding.setting(), new Sizes(finding).sentences()));
        paragraph("Days lost and gained.", withCaveat(days.sentences().toList()));
        paragraph("Why.", reasons.sentences());
        paragraph("Handovers.", reasons.handovers().stream());
        paragraph("How sure.", Stream.concat(doubts.aboutOtherDays(), doubts.aboutTheSearch()));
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
                                Optional.of(finding.headline()),
                                new Uncertainty(finding).inBrief(),
                                new Sizes(finding).inReturn(),
                                new LonePlans(finding).inBrief())
                        .flatMap(Optional::stream));
    }

    private void describeSolvers(SolverComparison solvers, Overview overview) {
        List<String> ranking = solvers.ranking.order();
        long plans = overview.runs(RunStatus::hasPlan);
        String found = "%s of %s found a complete plan.".formatted(plans, Words.count(overview.runs(), "run"));
        if (plans == 0) {
            long proven = overview.runs(status -> status == RunStatus.INFEASIBLE);
            page.put(
                    "headline",
                    found + (proven == 0 ? "" : " For %s of them, it is proven that there is none.".formatted(proven)));
            return;
        }
        page.put("headline", ranking.size() < 2 ? found : solvers.ranking.headline());
        if (ranking.size() > 1 || solvers.hasGaps()) {
            paragraph(
                    "",
                    ranking.stream()
                            .limit(2)
                            .map(solver -> "Solver %s %s.".formatted(solver, solvers.achievement(solver))));
        }
        paragraph("How sure.", solvers.ranking.evidence());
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
