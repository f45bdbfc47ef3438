package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.format.base.InstanceSource;
import caresweep.model.Instance;
import caresweep.testing.Days;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A clean instance on disk, to be saved again in other ways. It has decimals, and a matrix that is not symmetric. */
final class Sample {
    static final String STAFF = "staff.csv";
    static final String VISITS = "visits.csv";
    static final String MATRIX = "travel_times.txt";
    static final String DEPENDENCIES = "temp_dep.txt";

    static final Map<String, String> FILES = Map.of(
            STAFF, """
            qual_type,num,ear_start,lat_end,wage
            1,2,0,480,14.5
            2,1,60,720,27
            """,
            VISITS, """
            lb_tw,ub_tw,dur,Q1,Q2,split_rel,split_part,org_id,id,ord_qual,qual_relax
            0,720,0,1,1,0,0,0,1,0,0
            63,120,30.5,1,1,0,0,7,2,1,0
            200,734,117,0,1,1,0,9,3,2,0
            200,750,47,1,1,1,1,9,4,2,1
            200,760,50,0,1,1,2,9,5,2,0
            0,720,0,1,1,0,0,0,6,0,0
            """,
            MATRIX, """
            0 12 8 8 8 0
            11 0 20.5 20.5 20.5 11
            9 10000 0 0 0 9
            9 21 0 0 0 9
            9 22 0 0 0 9
            0 12 8 8 8 0
            """,
            DEPENDENCIES, """
            temp dep: 2
            4 5 1 47 720 1 2
            5 4 2 721 721 0 2
            2 3 1 30.5 720 0 3
            3 2 2 117 720 0 3
            """);

    final Path folder;
    final List<String> warnings = new ArrayList<>();

    Sample(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        for (String name : FILES.keySet()) {
            Files.writeString(folder.resolve(name), FILES.get(name));
        }
    }

    Sample change(String file, UnaryOperator<String> change) throws IOException {
        String before = Files.readString(folder.resolve(file));
        assertThat(change.apply(before)).as("the change to %s", file).isNotEqualTo(before);
        Files.writeString(folder.resolve(file), change.apply(before));
        return this;
    }

    Instance read() {
        return Formats.read(InstanceSource.at(folder), warnings::add);
    }

    /** The four files as convert writes them. */
    Map<String, String> converted() throws IOException {
        Path out = Days.write(read(), folder.resolve("converted"));
        Map<String, String> files = new HashMap<>();
        for (String name : FILES.keySet()) {
            files.put(name, Files.readString(out.resolve(name)));
        }
        return files;
    }

    /** Rewrites each line, given its number from 0. */
    static UnaryOperator<String> byLine(BiFunction<Integer, String, String> change) {
        return text -> {
            List<String> lines = text.lines().toList();
            return IntStream.range(0, lines.size())
                    .mapToObj(i -> change.apply(i, lines.get(i)) + "\n")
                    .collect(Collectors.joining());
        };
    }
}
