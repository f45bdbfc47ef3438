package caresweep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Api;
import caresweep.testing.Manual;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");
    private static final Pattern TYPE = Pattern.compile("`([A-Z]\\w*)");

    /** Clients are compiled against these names. */
    private static final List<String> API = List.of(
            "caresweep.Outcome",
            "caresweep.Solver",
            "caresweep.check.Metrics",
            "caresweep.check.Verdict",
            "caresweep.model.BadInputException",
            "caresweep.model.Instance",
            "caresweep.model.InstanceBuilder",
            "caresweep.model.Plan",
            "caresweep.plugin.Plugin",
            "caresweep.plugin.StreamingPlugin",
            "caresweep.plugin.Task",
            "caresweep.scenario.Axis",
            "caresweep.scenario.Scenario",
            "caresweep.solve.Improvement",
            "caresweep.solve.Method",
            "caresweep.solve.Settings",
            "caresweep.solve.Status");

    @Test
    void packagesFormNoCycle() {
        slices().matching("(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyOnePackageImportsOrTools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("caresweep.solve.ortools")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(PRODUCT);
    }

    @Test
    void onlyOnePackageImportsParquet() {
        noClasses()
                .that()
                .resideOutsideOfPackage("caresweep.results.parquet")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.parquet..")
                .check(PRODUCT);
    }

    @Test
    void theSolverIsALibraryWithoutSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "caresweep.sweep",
                        "caresweep.results",
                        "caresweep.results.storage",
                        "caresweep.results.parquet")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..")
                .check(PRODUCT);
    }

    @Test
    void noSitesSqlSettingsCanReachTheResults() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.spark.sql..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheSweepSolvesOnSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackage("caresweep.sweep")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.spark..")
                .check(PRODUCT);
    }

    @Test
    void resultsAndReportsSolveNothing() {
        noClasses()
                .that()
                .resideInAnyPackage("caresweep.results..", "caresweep.report", "caresweep.export")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Solver.class)
                .check(PRODUCT);
    }

    @Test
    void theTablesDoNotStandOnProcessControl() {
        noClasses()
                .that()
                .resideInAPackage("caresweep.results..")
                .should()
                .transitivelyDependOnClassesThat()
                .resideInAnyPackage("caresweep.external", "caresweep.job", "caresweep.plugin")
                .check(PRODUCT);
    }

    @Test
    void fiveNeighboursKnowOnlyTheModel() {
        slices().matching("caresweep.(*)..")
                .that(DescribedPredicate.describe(
                        "stand on the model",
                        slice -> List.of("format", "scenario", "check", "replay", "solve")
                                .contains(slice.getNamePart(1))))
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("caresweep.model")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("caresweep.model", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theDocumentedTypesAreMarkedAndKeepTheirPackages() {
        List<String> documented = Manual.page("docs/java-api.md")
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(line ->
                        TYPE.matcher(line.substring(0, line.indexOf(" |"))).results())
                .map(type -> type.group(1))
                .distinct()
                .toList();
        assertThat(API).map(name -> PRODUCT.get(name).getSimpleName()).containsExactlyInAnyOrderElementsOf(documented);
        assertThat(PRODUCT.stream()
                        .filter(type -> type.isAnnotatedWith(Api.class))
                        .map(JavaClass::getName))
                .containsExactlyInAnyOrderElementsOf(API);
    }

    @Test
    void everyClassHasANameOfItsOwn() {
        Map<String, List<String>> byName = PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(
                        JavaClass::getSimpleName, Collectors.mapping(JavaClass::getName, Collectors.toList())));
        assertThat(byName.values()).filteredOn(names -> names.size() > 1).isEmpty();
    }

    @Test
    void aPackageImportsOnlyThoseThatThePageDrawsBelowIt() {
        List<List<String>> layers = Manual.block("docs/architecture.md", "", "model    runtime")
                .lines()
                .map(line -> List.of(line.split(" +")))
                .toList();
        for (int layer = 0; layer < layers.size(); layer++) {
            List<String> notBelow =
                    layers.subList(0, layer + 1).stream().flatMap(List::stream).toList();
            for (String name : layers.get(layer)) {
                noClasses()
                        .that()
                        .resideInAPackage(pattern(name))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(notBelow.stream()
                                .filter(other -> !other.equals(name))
                                .map(ArchitectureTest::pattern)
                                .toArray(String[]::new))
                        .check(PRODUCT);
            }
        }
    }

    private static String pattern(String name) {
        return name.equals("caresweep") ? name : "caresweep." + name + "..";
    }

    @Test
    void theArchitecturePageNamesEveryPackage() throws IOException {
        String page = Files.readString(Path.of("docs/architecture.md"));
        PRODUCT.forEach(
                type -> assertThat(page).contains("| `" + type.getPackageName().replace("caresweep.", "") + "` |"));
    }
}
