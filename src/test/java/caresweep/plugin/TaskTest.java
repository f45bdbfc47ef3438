package caresweep.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.InstanceBuilder;
import caresweep.model.Splitting;
import caresweep.testing.Days;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TaskTest {
    private static Task task(Instance day) {
        return new Task(day, 1, 1, Map.of());
    }

    @Test
    void lagsAllowJustWhatTheCheckerDoes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            Supplier<Dependency.Lag> lag = () -> Days.lag(random.nextInt(4), random.nextInt(6), random.nextInt(4) == 0);
            Task task = task(new Days()
                    .staff(1, 2, 1)
                    .visit(0, 99, 5, 1)
                    .visit(0, 99, 5, 1)
                    .dependency(2, 3, lag.get(), lag.get())
                    .build());
            for (int start = 43; start <= 57; start++) {
                int difference = start - 50;
                assertThat(task.dependencies().get(0).lags().stream()
                                .anyMatch(range -> range.min() <= difference && difference <= range.max()))
                        .isEqualTo(
                                Double.isFinite(task.value(Days.plan(Days.route(1, 2, 50), Days.route(1, 3, start)))));
            }
        }
    }

    @Test
    void whatTheScenarioForbidsHasNoTypes() {
        Instance day = new Days().staff(2, 1, 1).splittable(0, 99, 40, 2).build();

        Task.Visit whole = task(day.withSplitting(Splitting.NONE)).visits().get(0);
        Task.Visit split = task(day.withSplitting(Splitting.ALL)).visits().get(0);

        assertThat(whole.types()).containsOnly(2, 3);
        assertThat(whole.parts()).hasSize(2).allMatch(part -> part.types().isEmpty());
        assertThat(split.types()).isEmpty();
        assertThat(split.parts())
                .first()
                .isEqualTo(new Task.Visit(
                        3,
                        0,
                        119,
                        20,
                        Set.of(1, 2, 3),
                        List.of(),
                        List.of(new Task.Window(0, 119)),
                        Double.POSITIVE_INFINITY,
                        Set.of(),
                        Double.POSITIVE_INFINITY,
                        Set.of()));
    }

    @Test
    void openEndsAndMissingLegsAreInfinite() {
        InstanceBuilder day = new InstanceBuilder(new double[][] {{0, 1.5}, {Double.POSITIVE_INFINITY, 0}})
                .staff(1, 1, 0, Double.POSITIVE_INFINITY, 1);
        int visit = day.visit(1, 0, Double.POSITIVE_INFINITY, 5, 1);
        Task task = task(day.build());

        assertThat(task.travel(task.start(), visit)).isEqualTo(1.5);
        assertThat(List.of(
                        task.travel(visit, task.end()),
                        task.visits().get(0).latest(),
                        task.staff().get(0).shiftEnd()))
                .containsOnly(Double.POSITIVE_INFINITY);
    }

    @Test
    void itShowsTheFeaturesOfAWorkingDay() {
        Task task = new Task(Solver.read(Path.of("jobs/working-day")), 1, 1, Map.of());

        Optional<Task.Window> noon = Optional.of(new Task.Window(660, 720));
        assertThat(task.staff())
                .containsExactly(
                        new Task.Staff(1, 2, 1, 450, 780, 0.9, 1, 13, noon, 30, 45, 1.5),
                        new Task.Staff(2, 1, 1, 450, 870, 0.5, 14, 14, noon, 30, 0, 1));
        assertThat(task.travel(14, 13)).isEqualTo(11);
        Task.Visit shower = task.visits().get(4);
        assertThat(shower.windows()).containsExactly(new Task.Window(480, 510), new Task.Window(750, 810));
        assertThat(shower.preferencePrice()).isEqualTo(15);
        assertThat(task.visits().get(6).skipPrice()).isEqualTo(60);
        assertThat(task.weights()).containsOnlyKeys("wages", "left_out", "unpreferred");
    }
}
