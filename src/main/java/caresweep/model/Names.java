package caresweep.model;

import java.io.Serializable;
import java.util.List;

/**
 * The names that a file gives to things, which its solutions use in place of numbers.
 *
 * @param caregivers one per staff row
 * @param services one per real visit, from id 2 on
 */
public record Names(List<String> caregivers, List<Service> services) implements Serializable {

    /** One service to one patient. */
    public record Service(String patient, String name) implements Serializable {}

    public Names {
        caregivers = List.copyOf(caregivers);
        services = List.copyOf(services);
    }

    public Service service(int visitId) {
        return services.get(visitId - Instance.FIRST_VISIT_ID);
    }
}
