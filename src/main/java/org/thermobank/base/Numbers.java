package org.thermobank.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes numbers for people, the same way in every locale. */
public final class Numbers {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w/])-?\\d[\\d,]*(\\.\\d+)?(e-?\\d+)?");

    private Numbers() {}

    /** Returns the number to six significant digits, without trailing zeros. */
    public static String text(double number) {
        return text(number, 6);
    }

    /** Returns the number to so many significant digits, with an exponent if it is very large or small. */
    public static String text(double number, int digits) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 9) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Returns the shortest text that reads back as exactly this number. */
    public static String exact(double number) {
        return text(number, 17);
    }

    /** Returns a count with its noun, such as "1 point" or "2,034 points". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Returns a message with N for each number, so that messages of one kind can be counted together. */
    public static String masked(String message) {
        return NUMBER.matcher(message).replaceAll("N");
    }
}
