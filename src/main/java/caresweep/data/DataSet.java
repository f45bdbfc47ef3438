package caresweep.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A public set of days, with the credit that is due for it. The {@link Catalogue} lists its days. */
public enum DataSet {
    BREDSTROM("none stated"),
    MANKOWSKA("MIT"),
    KUMMER("MIT"),
    ITALIAN("MIT"),
    SPLITTING("none stated"),
    UHHC("CC BY 4.0"),
    BAZIRHA("CC BY 4.0"),
    BAZIRHA_WINDOWS("CC BY 4.0");

    private static final String BREDSTROM_RONNQVIST =
            "Bredström and Rönnqvist (2008). Combined vehicle routing and scheduling with temporal precedence and synchronization constraints. European Journal of Operational Research 191(1), 19-31.";

    private static final String UDINE =
            "Ceschia, Di Gaspero, Rosati and Schaerf (2026). Multi-neighborhood simulated annealing for the home healthcare routing and scheduling problem. International Transactions in Operational Research 33(1), 38-67.";

    private static final String UNIFIED =
            "Ceschia, Da Ros, Di Gaspero, Mancini, Maniezzo, Montemanni, Rosati and Schaerf (2026). A unified formulation for home healthcare routing and scheduling problems. International Transactions in Operational Research. doi:10.1111/itor.70140.";

    private final String licence;

    DataSet(String licence) {
        this.licence = licence;
    }

    public static Optional<DataSet> named(String name) {
        return Arrays.stream(values())
                .filter(set -> set.toString().equals(name))
                .findFirst();
    }

    public String licence() {
        return licence;
    }

    /** The source of the days, and then that of their files or published values. */
    public List<String> citations() {
        return switch (this) {
            case BREDSTROM ->
                List.of(
                        BREDSTROM_RONNQVIST,
                        "Hà, Nguyen, Nguyen Duy, Pham, Do and Rousseau (2020). A new constraint programming model and a linear programming-based adaptive large neighborhood search for the vehicle routing problem with synchronization constraints. Computers & Operations Research 124, 105085.");
            case MANKOWSKA ->
                List.of(
                        "Mankowska, Meisel and Bierwirth (2014). The home health care routing and scheduling problem with interdependent services. Health Care Management Science 17.",
                        UDINE);
            case KUMMER ->
                List.of(
                        "Kummer and others (2021). A new curated benchmark dataset for the home health care problem. github.com/afkummer/hhcrsp-dataset-2021.",
                        UDINE);
            case ITALIAN -> List.of(UDINE);
            case UHHC -> List.of(UNIFIED);
            case BAZIRHA, BAZIRHA_WINDOWS ->
                List.of("Bazirha and others, whose days are converted in github.com/iolab-uniud/uhhc.", UNIFIED);
            case SPLITTING ->
                List.of(
                        BREDSTROM_RONNQVIST,
                        "van Montfort, Dullaert and Leitner (2025). Task-splitting in home healthcare routing and scheduling. Transportation Research Part E 202.");
        };
    }

    /** What a day of this set was made from, if other days were too: 3S, 3M and 3L differ in their windows alone. */
    public Optional<String> originOf(String day) {
        return this == BREDSTROM || this == SPLITTING
                ? Optional.of("Bredström " + day.replaceFirst("^(.*/)?(\\d+)[SML].*", "$2"))
                : Optional.empty();
    }

    /** What a reader should know before comparing with the published values. */
    public String caveat() {
        return switch (this) {
            case BREDSTROM ->
                "The published values are hours to two decimals, so in the files' units they can be off by one. The durations of days 8 and 9 are reconstructed, and a lower value there proves nothing.";
            case MANKOWSKA, KUMMER, ITALIAN ->
                "The published values are the Udine table of October 2023. Others may have found lower ones since.";
            case UHHC, BAZIRHA, BAZIRHA_WINDOWS ->
                "The published values are the better of that collection's annealing and CP-SAT results of 2025.";
            case SPLITTING ->
                "Version 1. caresweep derives these days from Bredström's; they are not the instances of van Montfort and others. The best known values are caresweep's own.";
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
