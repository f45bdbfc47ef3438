package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** A call of the command line, inside the test's JVM. */
record Call(int code, String out, String err) {
    static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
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
