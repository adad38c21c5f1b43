package org.thermobank.benchmark;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.thermobank.Thermobank;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.Version;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.model.Curve;
import org.thermobank.model.Equation;
import org.thermobank.model.Models;
import org.thermobank.model.Parameters;
import org.thermobank.model.cubic.Cubic;
import org.thermobank.model.cubic.CubicIsotherm;
import org.thermobank.model.cubic.CubicMixture;
import org.thermobank.model.cubic.Root;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.store.database.Location;

/** The JMH benchmarks: the models and the look-ups, each with its baseline. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class InProcess {
    /** The system property that names a seeded and fitted bank. */
    static final String BANK = "thermobank.benchmark.bank";

    private static final int STATES = 16;
    private static final double TEMPERATURE = 318.15;
    private static final double K12 = 0.1;

    private final double[] pressures =
            IntStream.range(0, STATES).mapToDouble(i -> 80e5 + 20e5 * i).toArray();
    private final double[] temperatures =
            IntStream.range(0, STATES).mapToDouble(i -> 280 + 5 * i).toArray();
    private final double[] fractions = {0.99, 0.01};
    private Thermobank bank;
    private Connection connection;
    private PreparedStatement constantQuery;
    private PreparedStatement parameterQuery;
    private InlinedLoop loop;
    private CubicIsotherm fluid;
    private Equation bubbleCurve;
    private FitInputs fitInputs;
    private Curve curve;
    private double[] coefficients;
    private double criticalTemperature;
    private double middle;
    private double stretch;

    @Setup
    public void open() throws SQLException {
        bank = Thermobank.open(Path.of(System.getProperty(BANK)));
        List<Species> pair = List.of(
                bank.component("CO2").species(), bank.component("naphthalene").species());
        loop = new InlinedLoop(TEMPERATURE, pair.get(0), pair.get(1), K12);
        fluid = CubicMixture.of(Cubic.PR, pair).withK(0, 1, K12).at(TEMPERATURE);
        if (Math.abs(inlinedLnPhi() / modelLnPhi() - 1) > 1e-9) {
            throw new IllegalStateException("the baseline and the model do not compute the same thing");
        }
        bubbleCurve = Models.named("vle.pr")
                .equation(
                        List.of(pair.get(0), bank.component("propane").species()), Parameters.NONE.with("k12", 0.125));
        fitInputs = new FitInputs(pair, bank.points("CO2", "naphthalene"), Parameters.NONE, FitOptions.DEFAULT);

        curve = bank.curve(Property.VAPOR_PRESSURE, "ethanol");
        Version record = bank.parameters("vapor-pressure.reference", "ethanol").get(0);
        coefficients = IntStream.range(0, (int) record.parameter("terms").estimate())
                .mapToDouble(k -> record.parameter("c" + k).estimate())
                .toArray();
        criticalTemperature = record.parameter("tc").estimate();
        middle = (record.parameter("from").estimate() + record.parameter("to").estimate()) / 2;
        stretch = 1 / (record.parameter("to").estimate() - middle);
        if (Math.abs(inlinedCurve() / curve() - 1) > 1e-9) {
            throw new IllegalStateException("the inlined formula is not the curve's");
        }
        connection = Location.parse(System.getProperty(BANK)).connect(false);
        constantQuery = connection.prepareStatement("select tc_k from critical_property where set_id = ?");
        constantQuery.setLong(1, pair.get(1).constants().get(Quantity.TC).setId());
        parameterQuery = connection.prepareStatement(
                "select estimate from interaction_parameter where version_id = ? and parameter = 'k12'");
        parameterQuery.setLong(
                1, bank.parameters("solubility.pr", "CO2", "naphthalene").get(0).id());
    }

    @TearDown
    public void close() throws SQLException {
        connection.close();
        bank.close();
    }

    @Benchmark
    @OperationsPerInvocation(STATES)
    public double inlinedLnPhi() {
        double sum = 0;
        for (double pressure : pressures) {
            sum += loop.lnPhi(pressure, fractions[1]);
        }
        return sum;
    }

    @Benchmark
    @OperationsPerInvocation(STATES)
    public double modelLnPhi() {
        double sum = 0;
        for (double pressure : pressures) {
            sum += fluid.lnPhi(1, pressure, fractions, Root.STABLE);
        }
        return sum;
    }

    /** Across the isotherm of CO2 + propane at 280 K, as a prediction makes it: with the check for two liquids. */
    @Benchmark
    @OperationsPerInvocation(STATES)
    public double bubblePressure() {
        double sum = 0;
        for (int i = 0; i < STATES; i++) {
            double x = (i + 0.5) / STATES;
            sum += bubbleCurve
                    .evaluate(new org.thermobank.data.State(280, null, null, List.of(x, 1 - x)))
                    .get(0)
                    .orElseThrow();
        }
        return sum;
    }

    /** Wagner's equation and a few powers, as the library has them for ethanol. */
    @Benchmark
    @OperationsPerInvocation(STATES)
    public double inlinedCurve() {
        double[] c = coefficients;
        double sum = 0;
        for (double t : temperatures) {
            double tau = 1 - t / criticalTemperature;
            double root = Math.sqrt(tau);
            double u = (t - middle) * stretch;
            double powers = 0;
            for (int k = c.length - 1; k >= 5; k--) {
                powers = (powers + c[k]) * u;
            }
            sum += Math.exp(c[0]
                    + tau
                            * (c[1] + c[2] * root + c[3] * tau * root + c[4] * tau * tau * tau * tau)
                            * criticalTemperature
                            / t
                    + powers);
        }
        return sum;
    }

    @Benchmark
    @OperationsPerInvocation(STATES)
    public double curve() {
        double sum = 0;
        for (double t : temperatures) {
            sum += curve.at(t);
        }
        return sum;
    }

    /** At another temperature each time, with the phase, the interval and the flags. */
    @Benchmark
    @OperationsPerInvocation(STATES)
    public double apiGet() {
        double sum = 0;
        for (double t : temperatures) {
            sum += bank.get(Property.DENSITY, org.thermobank.data.State.at(t), "water")
                    .value();
        }
        return sum;
    }

    @Benchmark
    public Solution fit() {
        return Regression.solve(ModelRegistry.named("solubility.pr-lij").problem(fitInputs), FitOptions.DEFAULT);
    }

    @Benchmark
    public double apiConstant() {
        return bank.component("naphthalene").get(Quantity.TC);
    }

    @Benchmark
    public double jdbcConstant() throws SQLException {
        return first(constantQuery);
    }

    @Benchmark
    public double apiParameter() {
        return bank.parameters("solubility.pr", "CO2", "naphthalene")
                .get(0)
                .parameter("k12")
                .estimate();
    }

    @Benchmark
    public double jdbcParameter() throws SQLException {
        return first(parameterQuery);
    }

    private static double first(PreparedStatement query) throws SQLException {
        try (ResultSet row = query.executeQuery()) {
            row.next();
            return row.getDouble(1);
        }
    }
}
