package caresweep.format.agency;

import caresweep.format.text.Numbers;
import caresweep.model.Millionths;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes one id of the ways in which two tables may spell it: in another letter case, or as a spreadsheet shows a number. */
final class LooseIds {
    private static final Pattern AS_A_FLOAT = Pattern.compile("\\d+[.,]0|\\d([.,]\\d+)?e\\+\\d\\d?");
    private static final Pattern WITH_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([., ]\\d{3})+");

    private LooseIds() {}

    static String of(String id) {
        String plain = Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        if (AS_A_FLOAT.matcher(plain).matches()) {
            return Numbers.parse(plain)
                    .map(number -> Millionths.tidy(number).toPlainString())
                    .orElse(plain);
        }
        return WITH_THOUSANDS.matcher(plain).matches() ? plain.replaceAll("\\D", "") : plain;
    }
}
