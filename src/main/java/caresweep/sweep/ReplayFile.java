package caresweep.sweep;

import caresweep.replay.ReplaySettings;
import caresweep.replay.Replayed;
import caresweep.results.storage.Location;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The figures of a {@link ReplaySlice} by run, until they are in the tables. Its checksum is that of gzip. */
record ReplayFile(Location file, ReplaySettings settings) {
    void write(Map<Long, Replayed> byRun) {
        file.write(raw -> {
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(raw)))) {
                for (Map.Entry<Long, Replayed> run : byRun.entrySet()) {
                    out.writeBoolean(true);
                    out.writeLong(run.getKey());
                    write(run.getValue(), out);
                }
                out.writeBoolean(false);
            }
        });
    }

    private static void write(Replayed run, DataOutputStream out) throws IOException {
        for (Replayed.Estimate figure : List.of(run.onTime(), run.lateness(), run.overtime(), run.cost())) {
            out.writeDouble(figure.mean());
            out.writeDouble(figure.error());
        }
        out.writeInt(run.risks().size());
        for (Map.Entry<Integer, Replayed.Risk> visit : run.risks().entrySet()) {
            out.writeInt(visit.getKey());
            out.writeDouble(visit.getValue().lateShare());
            out.writeDouble(visit.getValue().meanDelay());
            out.writeInt(Objects.requireNonNullElse(visit.getValue().delayFrom(), 0));
        }
    }

    /** False also for a damaged one, whose plans are then replayed again. */
    boolean isWhole() {
        try {
            return file.exists() && !read().isEmpty();
        } catch (UncheckedIOException e) {
            return false;
        }
    }

    Map<Long, Replayed> read() {
        try (GZIPInputStream packed = new GZIPInputStream(new ByteArrayInputStream(file.bytes()))) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()));
            Map<Long, Replayed> byRun = new HashMap<>();
            while (in.readBoolean()) {
                byRun.put(
                        in.readLong(),
                        new Replayed(settings, figure(in), figure(in), figure(in), figure(in), risks(in)));
            }
            return byRun;
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private static Replayed.Estimate figure(DataInputStream in) throws IOException {
        return new Replayed.Estimate(in.readDouble(), in.readDouble());
    }

    private static SortedMap<Integer, Replayed.Risk> risks(DataInputStream in) throws IOException {
        SortedMap<Integer, Replayed.Risk> risks = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            int id = in.readInt();
            double lateShare = in.readDouble();
            double meanDelay = in.readDouble();
            int from = in.readInt();
            risks.put(id, new Replayed.Risk(lateShare, meanDelay, from == 0 ? null : Integer.valueOf(from)));
        }
        return risks;
    }
}
