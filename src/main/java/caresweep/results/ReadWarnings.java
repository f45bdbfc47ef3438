package caresweep.results;

import caresweep.model.BadInputException;
import caresweep.model.Legend;
import caresweep.results.storage.Location;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** What reading some files has met beside their runs. */
public final class ReadWarnings implements Serializable {
    private static final long serialVersionUID = 1;

    private final ArrayList<Location> damagedFiles = new ArrayList<>();
    private long damagedPieces;
    private String firstDamage = "";
    private String firstRefusal = "";

    void addDamage(Location file, String piece, String cause) {
        if (damagedPieces++ == 0) {
            firstDamage = "%s, %s: %s".formatted(file, piece, Legend.printable(cause));
        }
        if (damagedFiles.isEmpty()
                || !damagedFiles.get(damagedFiles.size() - 1).uri().equals(file.uri())) {
            damagedFiles.add(file);
        }
    }

    /** Notes the columns that no table of this release has, if there are any. */
    void addUnknown(Location file, Collection<String> columns) {
        if (!columns.isEmpty()) {
            refuse(
                    "%s: this release does not know the columns %s, and would lose them; upgrade caresweep, or give --out another folder"
                            .formatted(file, columns));
        }
    }

    void addLost(Location file) {
        refuse(
                file
                        + ": this file is missing. Restore it, or move the files of that name out of the other tables, so that their runs are solved again");
    }

    private void refuse(String reason) {
        firstRefusal = firstRefusal.isEmpty() ? reason : firstRefusal;
    }

    void add(ReadWarnings other) {
        firstDamage = damagedPieces == 0 ? other.firstDamage : firstDamage;
        firstRefusal = firstRefusal.isEmpty() ? other.firstRefusal : firstRefusal;
        damagedPieces += other.damagedPieces;
        damagedFiles.addAll(other.damagedFiles);
    }

    List<Location> damagedFiles() {
        return damagedFiles;
    }

    /** Names the pieces of the journal that cannot be read. Their runs count as not stored. */
    public void warnOfDamage(Consumer<String> messages) {
        if (damagedPieces > 0) {
            messages.accept(
                    "warning: %s pieces of the journal cannot be read, and their runs count as still to do; the first is %s"
                            .formatted(damagedPieces, firstDamage));
        }
    }

    /** Refuses files that could not be rewritten, or added to, without loss. */
    public void requireWhole() {
        if (!firstRefusal.isEmpty()) {
            throw new BadInputException(firstRefusal);
        }
    }
}
