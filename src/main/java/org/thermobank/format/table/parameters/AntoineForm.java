package org.thermobank.format.table.parameters;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Antoine;
import org.thermobank.data.BadInputException;
import org.thermobank.format.table.header.HeadingSyntax;
import org.thermobank.property.Dimension;
import org.thermobank.property.Unit;

/**
 * The equation in which a source prints its Antoine constants.
 *
 * @param natural whether the logarithm is to base e
 * @param signOfB 1 for A - B/..., -1 for A + B/...
 * @param signOfC 1 for T + C, -1 for T - C, 0 for an equation without C
 */
record AntoineForm(boolean natural, Unit pressure, Unit temperature, int signOfB, int signOfC) {
    static final String EXAMPLE = "log10(P/bar) = A - B/(T/K + C)";

    private static final Pattern EQUATION =
            Pattern.compile("(?i)(log_?\\(?10\\)?|lg|ln|log_?e|log)([^=]+)=A([+-])B/(.+)");
    private static final Pattern PRESSURE = Pattern.compile("(?i)P[_^]?(?:sat|vap|subl?|s|v|0|°|\\*)?([/(\\[,].+)");
    private static final Pattern TEMPERATURE = Pattern.compile("(?i)(C\\+)?\\(?[Tθ]([/(\\[][^+-]+)(?:([+-])C)?");

    static AntoineForm parse(String text) {
        Matcher equation = EQUATION.matcher(
                text.length() > 200 ? "" : HeadingSyntax.plain(text).replace(" ", ""));
        if (equation.matches() && equation.group(1).equalsIgnoreCase("log")) {
            throw new BadInputException("\"log\" in the form could be to base 10 or e. Write log10 or ln.");
        }
        if (equation.matches()) {
            Matcher p = PRESSURE.matcher(HeadingSyntax.unwrap(equation.group(2)));
            String denominator = HeadingSyntax.unwrap(equation.group(4));
            Matcher t = TEMPERATURE.matcher(denominator);
            boolean bracketed = !denominator.equals(equation.group(4));
            if (p.matches() && t.matches() && bracketed && (t.group(1) == null || t.group(3) == null)) {
                return new AntoineForm(
                        equation.group(1).matches("(?i)ln|log_?e"),
                        Dimension.VAPOR_PRESSURE.unit(
                                HeadingSyntax.unwrap(p.group(1).replaceFirst("^[/,]", ""))),
                        Dimension.TEMPERATURE.unit(t.group(2)),
                        equation.group(3).equals("-") ? 1 : -1,
                        "-".equals(t.group(3)) ? -1 : t.group(1) == null && t.group(3) == null ? 0 : 1);
            }
        }
        throw new BadInputException("\"" + text + "\" is not a form of the Antoine equation. State the base and both"
                + " units, as in " + EXAMPLE + " or ln(P/kPa) = A - B/(t/°C + C).");
    }

    /** Returns the curve for log10(P/Pa) and T/K. The range is in K. */
    Antoine curve(BigDecimal a, BigDecimal b, @Nullable BigDecimal c, @Nullable Double min, @Nullable Double max) {
        if (c == null && signOfC != 0) {
            throw new BadInputException("the form has a C, but the row has none. Write 0 if the source leaves it out.");
        }
        if (c != null && c.signum() != 0 && signOfC == 0) {
            throw new BadInputException("the row has a C, but the form has none. Write the form like " + EXAMPLE + ".");
        }
        if (b.signum() != signOfB) {
            throw new BadInputException("with B = " + b + " in this form, the pressure does not rise with the"
                    + " temperature. Check the sign of B against the form.");
        }
        double base = natural ? Math.log(10) : 1;
        BigDecimal pole = c == null ? BigDecimal.ZERO : c.multiply(BigDecimal.valueOf(-signOfC));
        BigDecimal perPascal = BigDecimal.valueOf(StrictMath.log10(pressure.toSi(BigDecimal.ONE)));
        return new Antoine(
                BigDecimal.valueOf(a.doubleValue() / base).add(perPascal).doubleValue(),
                temperature.differenceToSi(b.abs()) / base,
                0 - temperature.toSi(pole),
                min,
                max);
    }
}
