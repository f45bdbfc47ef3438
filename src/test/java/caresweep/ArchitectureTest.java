package caresweep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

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
    void theSolverIsALibraryWithoutSpark() {
        noClasses()
                .that()
                .resideOutsideOfPackages("caresweep.sweep", "caresweep.results")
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
                .resideInAnyPackage("caresweep.results", "caresweep.report")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Solver.class)
                .check(PRODUCT);
    }

    @Test
    void theCheckerAndTheSolversShareOnlyTheModel() {
        noClasses()
                .that()
                .resideInAPackage("caresweep.check")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("caresweep.solve..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("caresweep.solve..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("caresweep.check")
                .check(PRODUCT);
    }

    @Test
    void theArchitecturePageNamesEveryPackage() throws IOException {
        String page = Files.readString(Path.of("docs/architecture.md"));
        PRODUCT.forEach(
                type -> assertThat(page).contains("| `" + type.getPackageName().replace("caresweep.", "") + "` |"));
    }
}
