package caresweep.model;

import java.util.List;

/**
 * The names that a Udine file gives to things, which its solutions use in place of numbers.
 *
 * @param caregivers one per staff row
 * @param services one per real visit, from id 2 on
 */
public record Roster(List<String> caregivers, List<Service> services) {

    /** One service to one patient. */
    public record Service(String patient, String name) {}

    public Roster {
        caregivers = List.copyOf(caregivers);
        services = List.copyOf(services);
    }

    public Service service(int visitId) {
        return services.get(visitId - 2);
    }
}
