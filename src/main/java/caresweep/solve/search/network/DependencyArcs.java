package caresweep.solve.search.network;

/** The numbering of the two arcs of each dependency in the {@link TemporalNetwork}: one from each of its visits. */
final class DependencyArcs {
    private DependencyArcs() {}

    static int fromFirst(int dependency) {
        return 2 * dependency;
    }

    static int fromSecond(int dependency) {
        return 2 * dependency + 1;
    }

    static int dependencyOf(int arc) {
        return arc >> 1;
    }

    static int reverse(int arc) {
        return arc ^ 1;
    }
}
