package caresweep.format.text;

import caresweep.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** The one place where bytes become text. */
public final class Text {
    public static final long MEGABYTE = 1 << 20;
    public static final long MAX_TABLE_BYTES = 16 * MEGABYTE;
    private static final int MAX_LINE = 1_000_000;
    private static final Pattern GAPS = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Takes a file's lines, counted from 1, for as long as it returns true. */
    public interface LineHandler {
        boolean accept(long number, String line);
    }

    private Text() {}

    /** The whole file, with {@code \n} for every line end. */
    public static String read(InputFile file, long maxBytes) {
        StringBuilder text = new StringBuilder();
        lines(file, maxBytes, Integer.MAX_VALUE, (number, line) -> {
            text.append(line).append('\n');
            return true;
        });
        return text.toString();
    }

    public static void lines(InputFile file, long maxBytes, LineHandler handler) {
        lines(file, maxBytes, MAX_LINE, handler);
    }

    private static void lines(InputFile file, long maxBytes, int maxLine, LineHandler handler) {
        try (Reader reader = open(file, maxBytes)) {
            LineSplitter splitter = new LineSplitter(file, maxLine, handler);
            char[] buffer = new char[1 << 16];
            for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
                if (!splitter.feed(buffer, read)) {
                    return;
                }
            }
            splitter.finish();
        } catch (IOException e) {
            throw InputFile.unreadable(file.path(), e);
        }
    }

    public static Reader open(InputFile file, long maxBytes) throws IOException {
        if (file.size() > maxBytes) {
            throw new BadInputException("%s: the file has %s bytes, over the limit of %s MB for its kind"
                    .formatted(file.path(), file.size(), maxBytes / MEGABYTE));
        }
        Charset charset = charset(file);
        return new InputStreamReader(withoutMark(file), charset);
    }

    private static BOMInputStream withoutMark(InputFile file) throws IOException {
        return BOMInputStream.builder()
                .setInputStream(file.opener().open())
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
    }

    private static Charset charset(InputFile file) throws IOException {
        try (BOMInputStream in = withoutMark(file)) {
            if (in.hasBOM()) {
                return Charset.forName(in.getBOMCharsetName());
            }
            byte[] head = in.readNBytes((int) MEGABYTE);
            if (isZip(head)) {
                throw new BadInputException(file.path() + ": this is a workbook or zip archive; save it as CSV text");
            }
            if (head.length >= 2 && (head[0] == 0) != (head[1] == 0)) {
                return head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
            boolean utf8 = !StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), head.length < MEGABYTE)
                    .isError();
            return utf8 ? StandardCharsets.UTF_8 : WINDOWS;
        }
    }

    public static boolean isZip(InputFile file) {
        try (InputStream in = file.opener().open()) {
            return isZip(in.readNBytes(4));
        } catch (IOException e) {
            throw InputFile.unreadable(file.path(), e);
        }
    }

    private static boolean isZip(byte[] head) {
        return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3;
    }

    /** Drops padding, the no-break and zero-width kinds and DOS's end-of-file mark included. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B || c == 0x1A;
    }

    /** A name in one spelling, however its accents are stored and whatever blanks or control characters part its words. */
    public static String evenName(String name) {
        return GAPS.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** What is left of a column's name once case and punctuation are set aside. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Unlike {@link BufferedReader#readLine}, refuses an endless line before it fills the heap. */
    private static final class LineSplitter {
        private final InputFile file;
        private final int maxLine;
        private final LineHandler handler;
        private final StringBuilder line = new StringBuilder();
        private long number = 1;
        private boolean afterReturn;

        LineSplitter(InputFile file, int maxLine, LineHandler handler) {
            this.file = file;
            this.maxLine = maxLine;
            this.handler = handler;
        }

        boolean feed(char[] buffer, int length) {
            int from = 0;
            for (int i = 0; i < length; i++) {
                char c = buffer[i];
                if (c == '\r' || c == '\n') {
                    line.append(buffer, from, i - from);
                    from = i + 1;
                    if (!(c == '\n' && afterReturn) && !emit()) {
                        return false;
                    }
                }
                afterReturn = c == '\r';
            }
            line.append(buffer, from, length - from);
            checkLength();
            return true;
        }

        void finish() {
            if (!line.isEmpty()) {
                emit();
            }
        }

        private boolean emit() {
            checkLength();
            String text = line.toString();
            line.setLength(0);
            return handler.accept(number++, text);
        }

        private void checkLength() {
            if (line.length() > maxLine) {
                throw new BadInputException("%s, line %s: longer than the limit of %s characters; check the line ends"
                        .formatted(file.path(), number, maxLine));
            }
        }
    }
}
