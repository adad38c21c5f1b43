package org.thermobank.modelling.pure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Interval;
import org.thermobank.data.Prediction;
import org.thermobank.data.State;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.PureModel;

/** A {@link SeriesForm} with its coefficients. Outside the data its powers go on as a straight line, since a polynomial would run away. */
final class SeriesCurve implements PureModel.OfTemperature {
    static final int MOST_TERMS = 12;

    /** The parameters beside the coefficients: their number, the range of the data in K, and the Tc of a form that has one. */
    static final String TERMS = "terms";

    static final String FROM = "from";
    static final String TO = "to";
    static final String TC = "tc";

    static final List<String> NAMES = Stream.concat(
                    IntStream.range(0, MOST_TERMS).mapToObj(SeriesCurve::name), Stream.of(TERMS, FROM, TO, TC))
            .toList();

    private final CurveRow row;
    private final SeriesForm form;
    private final double[] c;
    private final int leading;
    private final double from;
    private final double to;
    private final double tc;
    private final double centre;
    private final double stretch;

    /** Takes NaN for the Tc of the plain form. */
    SeriesCurve(CurveRow row, double[] coefficients, double from, double to, double tc) {
        this.row = row;
        form = row.form(!Double.isNaN(tc));
        leading = form.leading();
        c = Arrays.copyOf(coefficients, Math.max(leading, coefficients.length));
        this.from = from;
        this.to = to;
        this.tc = tc;
        centre = (form.variable(to, from) + form.variable(from, from)) / 2;
        stretch = 2 / (form.variable(to, from) - form.variable(from, from));
    }

    static SeriesCurve of(CurveRow row, Parameters parameters) {
        long terms = Math.round(parameters.get(TERMS));
        double from = parameters.get(FROM);
        double to = parameters.get(TO);
        if (terms < 1 || terms > MOST_TERMS || !(from > 0 && to > from)) {
            throw new BadInputException(
                    "a series needs from 1 to " + MOST_TERMS + " terms, and temperatures with 0 < from < to.");
        }
        return new SeriesCurve(
                row,
                IntStream.range(0, (int) terms)
                        .mapToDouble(k -> parameters.get(name(k)))
                        .toArray(),
                from,
                to,
                parameters.has(TC) ? parameters.get(TC) : Double.NaN);
    }

    static String name(int term) {
        return "c" + term;
    }

    Interval range() {
        return new Interval(from, to);
    }

    /** Returns its critical temperature; NaN for the plain form. */
    double tc() {
        return tc;
    }

    double ln(double temperature) {
        double ln = form.lead(c, temperature, (from + to) / 2, tc);
        if (c.length == leading) {
            return ln;
        }
        double u = (form.variable(temperature, from) - centre) * stretch;
        double inside = u < -1 ? -1 : u > 1 ? 1 : u;
        double sum = 0;
        for (int k = c.length - 1; k >= leading; k--) {
            sum = (sum + c[k]) * inside;
        }
        return u == inside ? ln + sum : ln + sum + slope(inside) * (u - inside);
    }

    private double slope(double u) {
        double slope = 0;
        for (int k = c.length - 1; k >= leading; k--) {
            slope = slope * u + (k - leading + 1) * c[k];
        }
        return slope;
    }

    @Override
    public double applyAsDouble(double temperature) {
        return Math.exp(ln(temperature));
    }

    @Override
    public List<Prediction> evaluate(State state) {
        return List.of(row.predict(
                state,
                temperature -> {
                    double value = applyAsDouble(temperature);
                    return value > 0 ? value : Double.NaN;
                },
                tc));
    }
}
