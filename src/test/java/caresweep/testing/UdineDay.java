package caresweep.testing;

/** A small day in the Udine format. All distances are 10, except 5.5 from the office to p1. */
public final class UdineDay {
    public static final String JSON = """
            {"name": "three patients",
             "central_offices": [{"id": "d", "location": [0, 0]}],
             "services": [{"id": "wash", "default_duration": 20}, {"id": "nurse", "default_duration": 30}],
             "caregivers": [{"id": "c1", "abilities": ["wash", "nurse"]}, {"id": "c2", "abilities": ["wash"]},
                            {"id": "c3", "abilities": []}],
             "patients": [
              {"id": "p1", "time_window": [0, 10], "required_caregivers": [{"service": "nurse"}]},
              {"id": "p2", "time_window": [20, 30], "synchronization": {"type": "simultaneous"},
               "required_caregivers": [{"service": "wash", "duration": 15}, {"service": "nurse", "duration": 15}]},
              {"id": "p3", "time_window": [60, 90], "synchronization": {"type": "sequential", "distance": [30, 40]},
               "required_caregivers": [{"service": "wash"}, {"service": "nurse"}]}],
             "distances": [[0, 5.5, 10, 10], [10, 0, 10, 10], [10, 10, 0, 10], [10, 10, 10, 0]]}
            """;

    /**
     * c1 does p1 at 5.5, p2 at 45.5 (15.5 late, as is c2) and p3 at 100.5 (10.5 late), 30 after c2's 70.5. Travel is
     * 35.5 + 30, so (65.5 + 41.5 + 15.5) / 3.
     */
    public static final String OPTIMUM = "40.833333";

    private UdineDay() {}
}
