package caresweep.format;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import caresweep.format.base.InstanceSource;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One caregiver from 480 to 1020 and one visit, 10 away, with whatever a test adds. A slash in a file ends its line. */
final class SmallDay {
    static final String STAFF = "qual_type,num,ear_start,lat_end,wage";
    static final String VISITS = "id,lb_tw,ub_tw,dur,Q1";

    final List<String> warnings = new ArrayList<>();
    private final Path folder;

    SmallDay(Path folder) {
        this.folder = folder;
        file(Sample.STAFF, STAFF + "/1,1,480,1020,1");
        file(Sample.VISITS, VISITS + "/1,0,1440,0,1/2,540,600,30,1/3,0,1440,0,1");
        file(Sample.MATRIX, "0 10 0/10 0 10/0 10 0");
        file(Sample.DEPENDENCIES, "");
    }

    SmallDay file(String name, String lines) {
        try {
            Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    SmallDay staff(String columns, String cells) {
        return file(Sample.STAFF, STAFF + "," + columns + "/1,1,480,1020,1," + cells);
    }

    SmallDay visit(String columns, String cells) {
        String blank = ",".repeat(columns.split(",", -1).length);
        return file(
                Sample.VISITS,
                "%s,%s/1,0,1440,0,1%s/2,540,600,30,1,%s/3,0,1440,0,1%s"
                        .formatted(VISITS, columns, blank, cells, blank));
    }

    Instance read() {
        warnings.clear();
        return Formats.read(InstanceSource.at(folder), warnings::add);
    }

    List<String> warned() {
        read();
        return warnings;
    }

    List<String> faults() {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, this::read);
        return refusal == null ? List.of() : refusal.getMessage().lines().toList();
    }
}
