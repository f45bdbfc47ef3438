package caresweep.solve;

/**
 * How a ruin operator has fared in a run.
 *
 * @param accepted the calls whose move was kept
 * @param improvements those of them that lowered the cost with penalties
 */
public record OperatorCounts(String name, long calls, long accepted, long improvements) {
    OperatorCounts plus(OperatorCounts more) {
        return new OperatorCounts(name, calls + more.calls, accepted + more.accepted, improvements + more.improvements);
    }
}
