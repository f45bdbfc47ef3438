package caresweep.format.roster;

import caresweep.format.text.CsvText;
import caresweep.model.BadInputException;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The two forms of a roster. In neither can a user's text become a formula. */
public enum RosterFormat {
    CSV {
        @Override
        public void write(List<RosterLine> lines, OutputStream out) throws IOException {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            // Without this mark, Excel misreads accents.
            text.write('\ufeff');
            CSVPrinter csv = new CSVPrinter(text, CSVFormat.DEFAULT);
            csv.printRecord(RosterLine.COLUMNS);
            for (RosterLine line : lines) {
                csv.printRecord(line.cells().stream().map(RosterFormat::text));
            }
            csv.flush();
        }
    },
    XLSX {
        @Override
        public void write(List<RosterLine> lines, OutputStream out) throws IOException {
            Workbook book = new Workbook(CloseShieldOutputStream.wrap(out), "caresweep", null);
            int sheets = Math.max(1, (lines.size() + ROWS_A_SHEET - 1) / ROWS_A_SHEET);
            for (int i = 0; i < sheets; i++) {
                fill(
                        book.newWorksheet(i == 0 ? "roster" : "roster " + (i + 1)),
                        lines.subList(i * ROWS_A_SHEET, Math.min(lines.size(), (i + 1) * ROWS_A_SHEET)));
            }
            book.finish();
        }
    };

    private static final int ROWS_A_SHEET = 1_000_000;
    private static final int MINUTES_A_DAY = 1_440;
    private static final int WIDEST = 40;
    private static final Legend CLOCK = Legend.NONE.withClock(true);

    /** It leaves the stream open. */
    public abstract void write(List<RosterLine> lines, OutputStream out) throws IOException;

    public String ending() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** By a file's ending. Any that names no spreadsheet is CSV. */
    public static RosterFormat of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(xls[mb]?|ods|numbers)")) {
            throw new BadInputException(
                    file + ": a roster cannot be written in this format; end the name in .xlsx or .csv");
        }
        return name.endsWith(XLSX.ending()) ? XLSX : CSV;
    }

    private static String text(Object cell) {
        if (cell instanceof RosterLine.Moment moment) {
            return CLOCK.time(moment.time());
        }
        return cell instanceof BigDecimal number
                ? Millionths.tidy(number).toPlainString()
                : CsvText.guarded(cell.toString());
    }

    private static void fill(Worksheet sheet, List<RosterLine> lines) throws IOException {
        for (int column = 0; column < RosterLine.COLUMNS.size(); column++) {
            sheet.value(0, column, RosterLine.COLUMNS.get(column));
            sheet.style(0, column).bold().set();
        }
        int[] widths = RosterLine.COLUMNS.stream().mapToInt(String::length).toArray();
        for (int row = 1; row <= lines.size(); row++) {
            List<Object> cells = lines.get(row - 1).cells();
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row, column, cells.get(column));
                widths[column] =
                        Math.max(widths[column], text(cells.get(column)).length());
            }
        }
        // The margin holds the filter's button.
        IntStream.range(0, widths.length).forEach(column -> sheet.width(column, Math.min(WIDEST, widths[column] + 4)));
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, lines.size(), widths.length - 1);
        sheet.finish();
    }

    private static void put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof RosterLine.Moment moment) {
            sheet.value(row, column, moment.time().doubleValue() / MINUTES_A_DAY);
            sheet.style(row, column).format("[hh]:mm").set();
        } else if (cell instanceof BigDecimal number) {
            sheet.value(row, column, number.doubleValue());
        } else if (!cell.toString().isEmpty()) {
            // The format keeps it text when somebody edits the cell.
            sheet.value(row, column, Legend.printable(cell.toString()));
            sheet.style(row, column).format("@").set();
        }
    }
}
