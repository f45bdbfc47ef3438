package caresweep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A small export of an agency, to be changed table by table. */
public final class Exports {
    private final Map<String, String> tables = new LinkedHashMap<>();

    public Exports() {
        with("clients", """
                client,lat,lon
                office,52.00,5.00
                A,52.01,5.00
                B,52.00,5.03
                """);
        with("staff", """
                date,name,level,start,end,hourly_wage,min_hours
                2026-03-02,Nurse 1,2,07:00,15:00,60,2
                2026-03-02,Aide 1,1,07:00,12:00,30,
                """);
        with("visits", """
                date,visit,client,care,level,earliest,latest,minutes
                2026-03-02,7,A,Wash,1,08:30,09:00,45
                2026-03-02,8,B,Wound care,2,10:00,10:30,60
                """);
    }

    public Exports with(String table, String text) {
        tables.put(table, text);
        return this;
    }

    public Exports replace(String table, String old, String text) {
        assertThat(tables.get(table)).contains(old);
        return with(table, tables.get(table).replace(old, text));
    }

    /** Writes a CSV file for each table. */
    public Path write(Path folder) {
        try {
            Files.createDirectories(folder);
            for (Map.Entry<String, String> table : tables.entrySet()) {
                Files.writeString(folder.resolve(table.getKey() + ".csv"), table.getValue());
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a workbook as a spreadsheet would: dates, times and numbers are numbers, with or without their formats. */
    public Path writeWorkbook(Path file, boolean formatted) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", null)) {
            tables.forEach((name, text) -> {
                Worksheet sheet = book.newWorksheet(StringUtils.capitalize(name));
                sheet.value(0, 0, "An export");
                List<String> lines = text.lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",");
                    for (int column = 0; column < cells.length; column++) {
                        put(sheet, row + 2, column, cells[column], formatted);
                    }
                }
            });
        }
        return file;
    }

    private static void put(Worksheet sheet, int row, int column, String text, boolean formatted) {
        String format = "General";
        if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
            sheet.value(row, column, LocalDate.parse(text));
            format = "dd/mm/yy";
        } else if (text.matches("\\d\\d:\\d\\d")) {
            sheet.value(
                    row,
                    column,
                    (Integer.parseInt(text.substring(0, 2)) + Integer.parseInt(text.substring(3)) / 60.0) / 24);
            format = "h:mm AM/PM";
        } else if (text.matches("[\\d.]+")) {
            sheet.value(row, column, Double.parseDouble(text));
            format = "0.00 \"days or hours\";[Red]-0.00";
        } else {
            sheet.value(row, column, text);
        }
        sheet.style(row, column).format(formatted ? format : "General").set();
    }
}
