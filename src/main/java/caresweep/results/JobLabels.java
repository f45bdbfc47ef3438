package caresweep.results;

/** Which stored runs a job asks for, and what it calls them. The rest of a row is fixed by its run's id. */
public interface JobLabels {
    /** Whether the job takes this copy of a run. */
    boolean takes(long id, StoredRuns holder);

    /** Called, on several threads, for each row of the runs that the job takes. */
    void relabel(Row row);

    /** Likewise, once for each of the other runs. */
    void setAside(Row run);
}
