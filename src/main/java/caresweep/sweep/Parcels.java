package caresweep.sweep;

import caresweep.format.InputFile;
import caresweep.format.InstanceFiles;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.SoftReference;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Takes instances to the executors by way of the result folder, the one place that they are sure to reach. Each
 * executor reads an instance once, and keeps it for as long as it has the memory.
 */
final class Parcels {
    private static final Map<String, Shelf> SHELVES = new ConcurrentHashMap<>();

    private final Location folder;

    private static final class Shelf {
        private SoftReference<Instance> held = new SoftReference<>(null);

        synchronized Instance get(Supplier<Instance> reader) {
            Instance instance = held.get();
            if (instance == null) {
                instance = reader.get();
                held = new SoftReference<>(instance);
            }
            return instance;
        }
    }

    Parcels(ResultFolder results) {
        folder = results.state("instances");
    }

    void send(String hash, InstanceFiles instance) {
        folder.child(hash + ".zip").write(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
                zip.setLevel(Deflater.BEST_SPEED);
                // The matrix last, so that reading a small file does not have to skip it.
                for (InputFile file : instance.files().stream()
                        .sorted(Comparator.comparingLong(InputFile::size))
                        .toList()) {
                    zip.putNextEntry(
                            new ZipEntry(instance.folder() ? file.name().toLowerCase(Locale.ROOT) : "udine.json"));
                    try (InputStream in = file.opener().open()) {
                        in.transferTo(zip);
                    }
                }
            }
        });
    }

    Instance receive(String hash, Objective usual) {
        return SHELVES.computeIfAbsent(hash, key -> new Shelf()).get(() -> unpack(hash, usual != Objective.LATENESS));
    }

    private Instance unpack(String hash, boolean fourFiles) {
        Location parcel = folder.child(hash + ".zip");
        List<InputFile> files = (fourFiles ? InstanceFiles.NAMES : List.of("udine.json"))
                .stream()
                        .map(name -> new InputFile(name, 0, () -> openEntry(parcel, name)))
                        .toList();
        Instance instance;
        try {
            instance = new InstanceFiles(parcel.toString(), fourFiles, files).read(warning -> {});
        } catch (BadInputException e) {
            // The driver has read these files, so this is a fault to try again, and no verdict on them.
            throw new IllegalStateException(
                    "the executor could not read its copy of the instance: " + e.getMessage(), e);
        }
        if (!Hashes.of(instance).equals(hash)) {
            throw new IllegalStateException("the instance's files changed while the sweep was starting");
        }
        return instance;
    }

    private static InputStream openEntry(Location parcel, String name) throws IOException {
        ZipInputStream zip = new ZipInputStream(new BufferedInputStream(parcel.open()));
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().equals(name)) {
                return zip;
            }
        }
        zip.close();
        throw new FileNotFoundException(name);
    }

    void clear() {
        folder.delete();
    }
}
