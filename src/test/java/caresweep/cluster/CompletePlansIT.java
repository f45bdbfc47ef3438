package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.PlantedDays;
import org.junit.jupiter.api.Test;

class CompletePlansIT {
    @Test
    void twoThousandDaysThatAreBuiltAroundAPlanGetOne() {
        assertThat(PlantedDays.leftIncomplete(2_000)).isEmpty();
    }
}
