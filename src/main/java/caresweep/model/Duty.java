package caresweep.model;

/** What being on a day's staff means. */
public enum Duty {
    /**
     * Only those who have visits work. Their break is due unless it fits before they leave or after they return, and is
     * taken at the visit before or after it.
     */
    ON_CALL,
    /**
     * Everybody travels from their start to their end point, and is due a break. They may take it at any visit that is
     * performed, or at their start point if a visit is left out. The {@link Conventions} allow less.
     */
    ROSTERED,
    /** The same, but they leave when their shift starts, and so may wait at their first visit. */
    ROSTERED_FROM_SHIFT_START;

    public boolean isRostered() {
        return this != ON_CALL;
    }
}
