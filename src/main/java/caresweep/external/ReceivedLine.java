package caresweep.external;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Optional;

/**
 * A line of a solver's stream of plans.
 *
 * @param number in the solver's file, from 1
 * @param seconds from the start of the process until all of the line was there
 * @param isEnded false for a last line without a line break
 */
@SuppressWarnings("ArrayRecordComponent") // None is compared.
record ReceivedLine(int number, double seconds, boolean isEnded, byte[] text) {
    void write(DataOutputStream out) throws IOException {
        out.writeInt(number);
        out.writeDouble(seconds);
        out.writeBoolean(isEnded);
        out.writeInt(text.length);
        out.write(text);
    }

    /** Empty after the last. */
    static Optional<ReceivedLine> read(DataInputStream in) throws IOException {
        try {
            return Optional.of(
                    new ReceivedLine(in.readInt(), in.readDouble(), in.readBoolean(), in.readNBytes(in.readInt())));
        } catch (EOFException e) {
            return Optional.empty();
        }
    }
}
