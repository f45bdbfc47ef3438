package caresweep.format.fourfile;

import caresweep.format.base.InstanceSource;
import caresweep.format.base.OutsideShifts;
import caresweep.format.text.Faults;
import caresweep.format.text.InputFile;
import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.InstanceRules;
import caresweep.model.WorkedVisit;
import java.util.List;
import java.util.Optional;

/** Reads the four files of a folder together. */
final class FolderReader {
    private static final int MAX_OTHERS = 200;

    private final String path;
    private final Faults faults;
    private final List<InputFile> files;
    private final Optional<InputFile> worked;
    /** For advice on a missing file: whatever else the folder holds, each folder's name with a slash. */
    private final List<String> others;

    FolderReader(InstanceSource.Folder folder, Faults faults) {
        this.faults = faults;
        path = folder.path();
        files = folder.names().stream()
                .filter(FourFileFormat::isOneOfTheFour)
                .map(folder.file())
                .toList();
        worked = folder.names().stream()
                .filter(WorkedFile.NAME::equalsIgnoreCase)
                .findFirst()
                .map(folder.file());
        others = files.size() >= FourFileFormat.FILES.size()
                ? List.of()
                : folder.names().stream()
                        .filter(name -> !FourFileFormat.isOneOfTheFour(name) && !name.startsWith("."))
                        .limit(MAX_OTHERS)
                        .map(name -> folder.isFolder().test(name) ? name + "/" : name)
                        .toList();
    }

    Instance read() {
        Optional<String> advice = files.isEmpty() ? Advice.forFolderOfDays(path, others) : Optional.empty();
        if (advice.isPresent()) {
            throw new BadInputException(path + ": " + advice.get());
        }
        return readFour();
    }

    private Instance readFour() {
        Optional<VisitsFile> visits = faults.attempt(() -> new VisitsFile(file(VisitsFile.NAME), faults));
        List<Integer> types = visits.map(VisitsFile::types).orElse(List.of());
        Optional<VisitsFile> sized = visits.filter(read -> read.rowCount() >= 2);
        Optional<StaffFile> staff = faults.attempt(() -> new StaffFile(file(StaffFile.NAME), visits, faults));
        Optional<MatrixFile.Result> matrix = faults.attempt(() -> file(MatrixFile.NAME))
                .filter(file -> sized.isPresent())
                .flatMap(file -> faults.attempt(() -> MatrixFile.read(file, sized.orElseThrow(), faults)))
                .flatMap(read -> read);
        matrix.ifPresent(read -> visits.orElseThrow().warnOfIgnoredColumns(read.labelColumns()));
        int rows =
                sized.filter(VisitsFile::hasSureEnd).map(VisitsFile::lastRowId).orElse(0);
        Optional<List<Dependency>> dependencies =
                faults.attempt(() -> DependencyFile.read(file(DependencyFile.NAME), rows, faults));
        Optional<StaffFile> staffed = staff.filter(read -> read.rowCount() > 0);
        staffed.ifPresent(read -> visits.ifPresent(file -> file.terms.staffLists.resolve(read)));
        List<WorkedVisit> asWorked = worked.filter(file -> rows > 0 && staffed.isPresent())
                .flatMap(file -> faults.attempt(() -> new WorkedFile(faults)
                        .read(file, rows, staffed.orElseThrow().rowCount())))
                .orElse(List.of());
        faults.throwIfAny();
        Instance day = Instance.of(
                        types,
                        staff.orElseThrow().rows(),
                        visits.orElseThrow().visits(dependencies.orElseThrow()),
                        matrix.orElseThrow().travel(),
                        dependencies.orElseThrow())
                .withLegend(visits.orElseThrow().legend(staff.orElseThrow(), asWorked));
        return completed(day, visits.orElseThrow(), staff.orElseThrow());
    }

    /** What takes all four files to see. */
    private Instance completed(Instance read, VisitsFile visits, StaffFile staff) {
        InstanceRules.overlong(read)
                .ifPresent(
                        problem -> faults.add(file(VisitsFile.NAME), "here and in " + StaffFile.NAME + ", " + problem));
        faults.throwIfAny();
        Instance day = AddedPoints.resolve(read, file(StaffFile.NAME), faults);
        OutsideShifts.warn(day, visits::placeOf, staff::placeOf, faults);
        return day;
    }

    private InputFile file(String name) {
        List<InputFile> found = files.stream()
                .filter(file -> file.name().equalsIgnoreCase(name))
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException(
                    "%s: the file %s is missing; %s".formatted(path, name, Advice.forMissing(name, others)));
        }
        if (found.size() > 1) {
            throw new BadInputException("%s: both %s and %s are there; remove one"
                    .formatted(path, found.get(0).name(), found.get(1).name()));
        }
        return found.get(0);
    }
}
