package caresweep.solve.exact;

import java.util.BitSet;

/** The master's choice to leave a group of optional visits out, which covers their tasks at a price. */
record Skip(BitSet tasks, double cost) implements Master.Variable {}
