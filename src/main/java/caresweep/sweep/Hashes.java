package caresweep.sweep;

import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Dependency;
import caresweep.model.Duty;
import caresweep.model.Instance;
import caresweep.model.Names;
import caresweep.model.StaffTerms;
import caresweep.model.Variant;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** The hashes that identify instances and runs. Stored results depend on them: they must never change. */
public final class Hashes {
    private Hashes() {}

    static MessageDigest newDigest() {
        return DigestUtils.getSha256Digest();
    }

    static long of(String text) {
        return of(text, newDigest());
    }

    /** For many texts in a row: making the digest takes longer than using it. */
    static long of(String text, MessageDigest digest) {
        return ByteBuffer.wrap(digest.digest(text.getBytes(StandardCharsets.UTF_8)))
                .getLong();
    }

    static String hex(long hash) {
        return HexFormat.of().toHexDigits(hash);
    }

    /** Of all but the legend, so saving the files another way changes nothing. */
    public static String of(Instance instance) {
        MessageDigest digest = newDigest();
        update(digest, instance.types().stream().mapToLong(type -> type).toArray());
        update(
                digest,
                instance.staff().size(),
                instance.visits().size(),
                instance.dependencies().size(),
                bit(instance.softWindows()));
        instance.staff()
                .forEach(row -> update(digest, row.type(), row.count(), row.shiftStart(), row.shiftEnd(), row.wage()));
        for (Visit visit : instance.visits()) {
            update(
                    digest,
                    visit.earliest(),
                    visit.latest(),
                    visit.duration(),
                    bit(visit.kind() != Visit.Kind.SINGLE),
                    visit.part());
            update(digest, visit.originalId(), visit.rank(), bit(visit.relaxed()));
            update(
                    digest,
                    visit.qualified().stream().mapToLong(type -> type).sorted().toArray());
            update(digest, instance.travel().from(visit.id()));
        }
        for (Dependency dependency : instance.dependencies()) {
            update(digest, dependency.first(), dependency.second(), dependency.label(), bit(dependency.apart()));
            Stream.of(dependency.forward(), dependency.backward())
                    .forEach(lag -> update(digest, lag.min(), lag.max(), bit(lag.fixed())));
        }
        Names names = instance.names();
        if (names != null) {
            names.caregivers().forEach(name -> update(digest, of(name)));
            names.services().forEach(service -> update(digest, of(service.patient()), of(service.name())));
        }
        addUnlessUsual(digest, instance.variant());
        addTerms(digest, instance);
        return hex(ByteBuffer.wrap(digest.digest()).getLong());
    }

    /** What the first release did not hash counts only where it differs from what that release could read. */
    private static void addUnlessUsual(MessageDigest digest, Variant variant) {
        if (!variant.equals(variant.softWindows() ? Variant.MANKOWSKA : Variant.TASK_SPLITTING)) {
            CostFunction function = variant.costFunction();
            update(
                    digest,
                    of(function.objective().name()),
                    function.divisor(),
                    of(variant.splitting().name()),
                    bit(variant.hasWages()));
            function.weights().forEach((term, weight) -> update(digest, of(term.name()), weight));
        }
        if (variant.duty() != Duty.ON_CALL || !variant.hardTerms().equals(Variant.TASK_SPLITTING.hardTerms())) {
            update(digest, of(variant.duty().name()));
            variant.hardTerms().stream().map(CostTerm::name).sorted().forEach(name -> update(digest, of(name)));
        }
    }

    /** Likewise, these count only for the rows that have them. */
    private static void addTerms(MessageDigest digest, Instance instance) {
        for (int row = 0; row < instance.staff().size(); row++) {
            StaffTerms terms = instance.staff().get(row).terms();
            if (!terms.equals(StaffTerms.NONE)) {
                update(digest, row, terms.startPoint(), terms.endPoint(), terms.maxOvertime(), terms.overtimeFactor());
                Stream.ofNullable(terms.breakRule())
                        .forEach(rule -> update(digest, rule.earliest(), rule.latest(), rule.duration()));
            }
            if (terms.minPaid() != 0 || terms.shiftCost() != 0) {
                update(digest, terms.minPaid(), terms.shiftCost());
            }
        }
        for (Visit visit : instance.visits()) {
            VisitTerms terms = visit.terms();
            if (!terms.equals(VisitTerms.NONE)) {
                update(
                        digest,
                        visit.id(),
                        terms.skipPrice(),
                        terms.group(),
                        terms.preferencePrice(),
                        terms.windows().size());
                terms.windows().forEach(window -> update(digest, window.opens(), window.closes()));
                Stream.of(terms.preferred(), terms.excluded())
                        .forEach(rows -> update(
                                digest,
                                rows.stream().mapToLong(row -> row).sorted().toArray()));
            }
        }
        for (int point = 1; point <= instance.pointCount(); point++) {
            update(digest, instance.travel().from(instance.visits().size() + point));
        }
    }

    private static long bit(boolean flag) {
        return flag ? 1 : 0;
    }

    private static void update(MessageDigest digest, long... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * (numbers.length + 1));
        bytes.asLongBuffer().put(numbers.length).put(numbers);
        digest.update(bytes);
    }
}
