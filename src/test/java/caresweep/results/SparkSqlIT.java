package caresweep.results;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.results.storage.Location;
import caresweep.results.table.ResultTable;
import caresweep.testing.Journals;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tables are written without Spark SQL, which users read them with, and which wrote those of the first release. */
class SparkSqlIT {
    @TempDir
    Path path;

    @Test
    void rewritingKeepsEveryTypeAndValueThatSparkWrote() throws IOException {
        FileUtils.copyDirectory(new File("src/test/resources/format-1/stored"), path.toFile());
        ResultFolder folder = new ResultFolder(Location.of(path.toString(), Configuration::new));
        Journals.merge(folder, () -> {}, message -> {});

        try (SparkSession spark = SparkSession.builder()
                .master("local")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.codegen.wholeStage", false)
                .getOrCreate()) {
            for (ResultTable table : ResultTable.values()) {
                Dataset<org.apache.spark.sql.Row> before =
                        spark.read().parquet("src/test/resources/format-1/stored/" + table.folder());
                Dataset<org.apache.spark.sql.Row> after =
                        spark.read().parquet(path.resolve(table.folder()).toString());
                assertThat(after.schema().fields()).startsWith(before.schema().fields());
                assertThat(after.to(before.schema()).collectAsList())
                        .hasSizeGreaterThan((int) before.count())
                        .containsAll(before.collectAsList());
            }
        }
    }
}
