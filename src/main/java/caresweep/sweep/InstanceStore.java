package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Takes instances to the executors by way of the result folder, the one place that they are sure to reach. Each JVM
 * keeps an instance for as long as it has the memory.
 */
final class InstanceStore {
    private static final Map<String, Cached> CACHE = new ConcurrentHashMap<>();
    /** Others may be able to write into the folder, so nothing but the model's plain data is taken from it. */
    private static final ObjectInputFilter ONLY_THE_MODEL =
            ObjectInputFilter.Config.createFilter("maxdepth=20;caresweep.model.*;java.lang.*;java.util.*;!*");

    private final Location folder;

    static final class NotReceivedException extends RuntimeException {
        private static final long serialVersionUID = 1;

        NotReceivedException(Exception cause) {
            super("the executor could not read its copy of the instance: " + cause.getMessage(), cause);
        }
    }

    private static final class Cached {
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

    InstanceStore(ResultFolder results) {
        folder = results.state("instances");
    }

    /** The instance that this JVM holds under the hash, or else the reader's. It may have another day's legend. */
    static Instance cached(String hash, Supplier<Instance> reader) {
        return CACHE.computeIfAbsent(hash, key -> new Cached()).get(reader);
    }

    /** {@code reader} reads the files again, if the memory has not sufficed to keep the instance. */
    void send(String hash, Supplier<Instance> reader) {
        Instance instance = cached(hash, () -> {
            Instance again = reader.get();
            if (!Hashes.of(again).equals(hash)) {
                throw new BadInputException("an instance's files changed while the sweep was starting; run it again");
            }
            return again;
        });
        folder.child(hash).write(out -> {
            Deflater quick = new Deflater(Deflater.BEST_SPEED);
            try (ObjectOutputStream objects =
                    new ObjectOutputStream(new BufferedOutputStream(new DeflaterOutputStream(out, quick, 1 << 16)))) {
                objects.writeObject(instance);
            } finally {
                quick.end();
            }
        });
    }

    Instance receive(String hash) {
        return cached(hash, () -> load(hash));
    }

    /** The driver has read the files, so a fault here is one to try again, and no verdict on them. */
    Instance load(String hash) {
        try (InputStream file = folder.child(hash).open();
                ObjectInputStream in = new ObjectInputStream(
                        new BufferedInputStream(new InflaterInputStream(new BufferedInputStream(file))))) {
            in.setObjectInputFilter(ONLY_THE_MODEL);
            if (in.readObject() instanceof Instance instance
                    && Hashes.of(instance).equals(hash)) {
                return instance;
            }
            throw new IOException("it is not the one that the driver wrote");
        } catch (IOException | ClassNotFoundException e) {
            throw new NotReceivedException(e);
        }
    }

    /** Lets go of the instances that this JVM holds. */
    static void forget() {
        CACHE.clear();
    }

    void clear() {
        forget();
        folder.delete();
    }
}
