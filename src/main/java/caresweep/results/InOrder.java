package caresweep.results;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Hands on the results of numbered tasks in their order, so that sums come out the same each time. */
public final class InOrder<R> {
    private final Map<Integer, R> early = new HashMap<>();
    private final Consumer<R> results;
    private int next;

    public InOrder(Consumer<R> results) {
        this.results = results;
    }

    public synchronized void add(int number, R result) {
        early.put(number, result);
        for (R due = early.remove(next); due != null; due = early.remove(next)) {
            next++;
            results.accept(due);
        }
    }

    /** How many results have been handed on. */
    public synchronized int count() {
        return next;
    }
}
