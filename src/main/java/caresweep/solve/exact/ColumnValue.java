package caresweep.solve.exact;

/** A column and its value in the master's solution. */
record ColumnValue(RouteColumn column, double value) {}
