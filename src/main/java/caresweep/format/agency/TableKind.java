package caresweep.format.agency;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The tables that an export may have, and their columns. */
@SuppressWarnings("ImmutableEnumChecker") // The lists never change.
enum TableKind {
    VISITS("date client earliest latest minutes", "visit care level persons skip_price preferred preference_price"),
    STAFF("date start end hourly_wage", "name level min_hours shift_cost break_from break_to break_minutes lat lon"),
    CLIENTS("client", "lat lon"),
    TRAVEL("from to minutes", ""),
    WORKED("date visit name start end", "");

    /** The columns whose values are a user's own words. */
    static final List<String> OF_TEXT = List.of("client", "visit", "name", "from", "to");

    final List<String> required;
    private final List<String> optional;

    TableKind(String required, String optional) {
        this.required = List.of(StringUtils.split(required));
        this.optional = List.of(StringUtils.split(optional));
    }

    List<String> columns() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
