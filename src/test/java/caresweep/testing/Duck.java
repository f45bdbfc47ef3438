package caresweep.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a result folder with DuckDB, which shares nothing with Spark. */
public final class Duck {
    /** All but the columns that tell when, where and how fast a run went. */
    public static final String REPEATABLE_COLUMNS =
            "COLUMNS(c -> NOT regexp_matches(c, 'seconds|executor|host|speed|finished_at|spark_version'))";

    /** Everything about the runs and their plans that a repeat of the sweep must give again. */
    private static final List<String> REPEATABLE = List.of(
            "SELECT " + REPEATABLE_COLUMNS + " FROM runs ORDER BY run_id",
            "SELECT * FROM visits ORDER BY run_id, route, position");

    private Duck() {}

    public static List<List<String>> query(Path results, String sql) {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            for (String table : List.of("runs", "visits", "trace")) {
                try (Stream<Path> files = Files.list(results.resolve(table))) {
                    String list = files.filter(file -> file.toString().endsWith(".parquet"))
                            .map(file -> "'" + file.toString().replaceAll("[\\[*?]", "[$0]") + "'")
                            .collect(Collectors.joining(", "));
                    statement.execute("CREATE VIEW " + table + " AS FROM read_parquet([" + list + "])");
                }
            }
            return rows(statement.executeQuery(sql));
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Replaces a Parquet file by a selection from it. */
    public static void rewrite(Path file, String columns) {
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE stored AS SELECT " + columns + " FROM '" + file + "'");
            statement.execute("COPY stored TO '" + file + "'");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<List<String>> rows(ResultSet result) throws SQLException {
        List<List<String>> rows = new ArrayList<>();
        while (result.next()) {
            List<String> row = new ArrayList<>();
            for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                row.add(String.valueOf(result.getString(column)));
            }
            rows.add(row);
        }
        return rows;
    }

    /** Each row as its values with blanks between. */
    public static List<String> lines(Path results, String sql) {
        return query(results, sql).stream().map(row -> String.join(" ", row)).toList();
    }

    public static List<String> repeatable(Path results) {
        return REPEATABLE.stream().flatMap(sql -> lines(results, sql).stream()).toList();
    }
}
