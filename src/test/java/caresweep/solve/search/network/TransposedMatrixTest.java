package caresweep.solve.search.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TransposedMatrixTest {
    private static final int SIZE = 70;

    @Test
    void aSymmetricMatrixIsSharedAndOneLegThatDiffersIsNoticedAnywhere() {
        long[][] rows = IntStream.range(0, SIZE)
                .mapToObj(from ->
                        LongStream.range(0, SIZE).map(to -> Math.abs(from - to)).toArray())
                .toArray(long[][]::new);
        assertThat(TransposedMatrix.of(rows)).isSameAs(rows);

        for (int from = 0; from < SIZE; from++) {
            for (int to = 0; to < SIZE; to++) {
                rows[from][to]++;
                assertThat(TransposedMatrix.of(rows)[to][from]).isEqualTo(rows[from][to]);
                rows[from][to]--;
            }
        }
    }
}
