package caresweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Solver;
import caresweep.testing.Days;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Working days in code, against the same data in four files. */
class WorkdayBuilderTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final double[][] TRAVEL = {{0, 5, 7, 9}, {6, 0, 3, 4}, {8, 2, 0, OPEN}, {10, 11, 12, 0}};

    @TempDir
    Path folder;

    @Test
    void theShippedWorkingDayCanBeBuilt() throws IOException {
        Path shipped = Path.of("jobs/working-day");
        InstanceBuilder day = new InstanceBuilder(Files.readAllLines(shipped.resolve("travel_times.txt")).stream()
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
        day.staff(2, 1, 450, 780, 0.9).breakWithin(660, 720, 30).overtime(45, 1.5);
        day.staff(1, 1, 450, 870, 0.5).startAt(13).breakWithin(660, 720, 30);
        day.visit(1, 480, 510, 20, 2);
        day.visit(2, 510, 600, 90, 2);
        day.precedence(day.part(510, 600, 60, 1, 2), day.part(510, 660, 35, 2), 60, OPEN);
        day.synchronisation(day.visit(5, 615, 630, 25, 1, 2), day.visit(6, 615, 630, 25, 1, 2));
        int shower = day.visit(7, 480, 510, 45, 1, 2);
        day.window(shower, 750, 810).preferredStaff(shower, 2).preferencePrice(shower, 15);
        day.visit(8, 720, 780, 75, 2);
        int meal = day.visit(9, 690, 750, 30, 1, 2);
        day.skipPrice(meal, 60).excludedStaff(meal, 1);
        day.skipPrice(day.visit(10, 540, 840, 60, 1, 2), 25);
        day.skipPrice(day.visit(11, 510, 600, 40, 2), 90);

        Instance built = day.build();
        Instance read = Solver.read(shipped);
        assertThat(built.staff()).isEqualTo(read.staff());
        assertThat(built.realVisits()).isEqualTo(read.realVisits());
        assertThat(built.travel()).isEqualTo(read.travel());
        assertThat(built.costFunction()).isEqualTo(read.costFunction());
        assertThat(built.staff()).map(built::latestReturn).containsExactly(Days.time(825), Days.time(870));
        assertThat(built.dependencies())
                .map(Dependency::forward)
                .isEqualTo(read.dependencies().stream().map(Dependency::forward).toList());
    }

    @Test
    void whatFollowsFromTheDataIsWhatFollowsInFiles() throws IOException {
        Files.writeString(folder.resolve("staff.csv"), """
                qual_type,num,ear_start,lat_end,wage,start_id,end_id,break_lb,break_ub,break_dur,max_overtime,overtime_factor
                1,1,0,400,1,open,,100,200,0,0,2
                1,1,0,400,1,13,open,100,Inf,30,20.1234567,1.25
                1,1,0,480,1,12,11,,,,60,1
                1,1,0,400,1,,13,,,,,
                1,1,0,400,1,open,12,,,,,
                """);
        Files.writeString(folder.resolve("visits.csv"), """
                id,lb_tw,ub_tw,lb_tw2,ub_tw2,lb_tw3,ub_tw3,dur,Q1,split_rel,split_part,skip_price,preferred_staff,preference_price,excluded_staff,is_point
                1,0,540,,,,,0,1,0,0,,,,,
                2,200,300,10,50,220,230,60,1,1,0,70,1 2,5,3,
                3,0,100,90,Inf,,,30,1,1,1,70,,9,4 5,
                4,50,60,0,300,,,30,1,1,2,,2,,,
                5,0,100,,,,,10,1,0,0,1,,8,,
                6,0,100,,,,,10,1,0,0,2,,,,
                7,0,100,,,,,10,1,0,0,0,,,,
                8,0,100,,,,,10,1,0,0,4,,,,
                9,0,100,,,,,10,1,0,0,,4,,,
                10,0,100,,,,,10,1,0,0,,,,,
                11,0,540,,,,,0,1,0,0,,,,,
                12,,,,,,,0,,0,0,,,,,1
                13,,,,,,,0,,0,0,,,,,1
                """);
        Files.writeString(folder.resolve("temp_dep.txt"), """
                temp dep: 2
                7 6 1 0 0 0 1
                6 7 2 0 0 0 1
                5 7 1 0 0 0 1
                7 5 2 0 0 0 1
                """);
        Files.writeString(folder.resolve("travel_times.txt"), matrix(0, 1, 1, 1, 2, 2, 2, 1, 1, 1, 0, 2, 3));

        InstanceBuilder day = new InstanceBuilder(TRAVEL);
        day.staff(1, 1, 0, 400, 1).openStart().breakWithin(100, 200, 0).overtime(0, 2);
        day.staff(1, 1, 0, 400, 1)
                .openEnd()
                .startAt(3)
                .breakWithin(100, OPEN, 30)
                .overtime(20.1234567, 1.25);
        day.staff(1, 1, 0, 480, 1).startAt(2).endAt(0).overtime(60, 1);
        day.staff(1, 1, 0, 400, 1).endAt(3);
        day.staff(1, 1, 0, 400, 1).openStart().endAt(2);
        day.window(day.visit(1, 200, 300, 60, 1), 10, 50).window(2, 220, 230);
        day.window(day.part(0, 100, 30, 1), 90, OPEN).window(day.part(50, 60, 30, 1), 0, 300);
        IntStream.of(2, 2, 2, 1, 1, 1).forEach(place -> day.visit(place, 0, 100, 10, 1));
        day.skipPrice(2, 70)
                .preferencePrice(2, 5)
                .preferredStaff(2, 1)
                .preferredStaff(2, 2)
                .excludedStaff(2, 3);
        day.skipPrice(3, 70).preferencePrice(3, 9).excludedStaff(3, 4).excludedStaff(3, 5);
        day.preferredStaff(4, 2).preferencePrice(5, 8);
        day.synchronisation(7, 6).synchronisation(5, 7);
        day.skipPrice(5, 1).skipPrice(6, 2).skipPrice(7, 0).skipPrice(8, 4);
        day.preferredStaff(9, 4).preferencePrice(9, OPEN).skipPrice(10, OPEN);

        Instance built = day.build();
        assertThat(built).isEqualTo(Solver.read(folder)).isEqualTo(day.build());
        assertThat(built.optionalGroups()).map(List::size).containsExactly(1, 3, 1);
        assertThat(built.visit(3).terms().excluded()).containsExactlyInAnyOrder(3, 4, 5);
        assertThat(Solver.read(Days.write(built, Files.createDirectory(folder.resolve("copy")))))
                .isEqualTo(built);
    }

    private static String matrix(int... places) {
        List<String> lines = new ArrayList<>();
        for (int from : places) {
            lines.add(IntStream.of(places)
                    .mapToObj(to -> TRAVEL[from][to] == OPEN ? "NA" : Integer.toString((int) TRAVEL[from][to]))
                    .collect(Collectors.joining(" ")));
        }
        return String.join("\n", lines);
    }

    @Test
    void overtimeWithoutALimitIsNotCutShortByTheEndOfTheDay() {
        Instance day = oneVisit().overtime(OPEN, 2).build();
        assertThat(day.latestReturn(day.staff().get(0))).isEqualTo(Millionths.OPEN);
    }

    @Test
    void methodsThatChangeNothingLeaveAPlainDay() {
        InstanceBuilder day = oneVisit().startAt(0).endAt(0).overtime(0, 3).breakWithin(0, 0, 0);
        assertThat(day.window(2, 10, 20).preferredStaff(2).excludedStaff(2).build())
                .isEqualTo(oneVisit().build());
    }

    private static InstanceBuilder oneVisit() {
        InstanceBuilder builder = new InstanceBuilder(TRAVEL).staff(1, 2, 0, 480, 1);
        builder.visit(1, 0, 100, 30, 1);
        return builder;
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("staff row 1 starts at place 4; the travel matrix has places 0 to 3", day -> day.startAt(4)),
                fault("staff row 1 ends at place -1", day -> day.endAt(-1)),
                fault("openEnd applies to the last staff row", day -> new InstanceBuilder(TRAVEL).openEnd()),
                fault("the break's window of staff row 1 ends at 5, before", day -> day.breakWithin(9, 5, 30)),
                fault("the end of the break's window of staff row 1", day -> day.breakWithin(0, Double.NaN, 30)),
                fault("the length of the break of staff row 1 must be", day -> day.breakWithin(0, 5, -1)),
                fault("the overtime of staff row 1 must be", day -> day.overtime(-1, 1)),
                fault("the overtime factor of staff row 1 must be a number from 1", day -> day.overtime(0, 0.5)),
                fault("the overtime factor of staff row 1 must be", day -> day.overtime(10, 2e9)),
                fault("window names id 3, which is no visit so far", day -> day.window(3, 0, 5)),
                fault("a further window of visit 2 ends at 5, before it starts at 9", day -> day.window(2, 9, 5)),
                fault("the start of a further window of visit 2 must be", day -> day.window(2, -1, 5)),
                fault("the window of visit 3 ends at 5", day -> day.window(day.visit(1, 9, 5, 1, 1), 0, 50)),
                fault("count all times from the same origin", day -> day.window(2, 2e9, 3e9)),
                fault("the skip price of visit 2 must be", day -> day.skipPrice(2, -1)),
                fault("the preference price of visit 2 must be", day -> day.preferencePrice(2, Double.NaN)),
                fault("visit 2 names staff row 2, which does not exist", day -> day.preferredStaff(2, 2)),
                fault("visit 2 names staff row 0, which does not exist", day -> day.excludedStaff(2, 0)),
                fault(
                        "the skip price of visit 3 is the price of a part",
                        day -> day.skipPrice(day.part(0, 5, 1, 1), 9).part(0, 5, 1, 1)),
                fault(
                        "the skip price of visit 2 makes the visit optional, but it starts together with id 3",
                        day -> day.skipPrice(2, 9).synchronisation(2, day.visit(1, 0, 5, 1, 1))),
                fault(
                        "ids 2 and 99 must name two different visits",
                        day -> day.skipPrice(2, 9).synchronisation(2, 99)));
    }

    private static Arguments fault(String message, Consumer<InstanceBuilder> step) {
        return Arguments.of(message, step);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void refusesInWords(String message, Consumer<InstanceBuilder> step) {
        InstanceBuilder builder = oneVisit();
        assertThatThrownBy(() -> {
                    step.accept(builder);
                    builder.build();
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
