package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.data.Catalogue;
import caresweep.data.DataStore;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A call of the command line, inside the test's JVM. */
record Call(int code, String out, String err) {
    /** Without public days, so that no test can reach the internet. */
    static Call of(Object... arguments) {
        return with(new DataStore(new Catalogue(List.of()), Map.of()), arguments);
    }

    static Call with(DataStore data, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
                () -> data,
                new PrintWriter(out),
                new PrintWriter(err));
        return new Call(code, out.toString(), err.toString());
    }

    Call expect(int wanted) {
        assertThat(code).as("exit code of%n%s%s", out, err).isEqualTo(wanted);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }
}
