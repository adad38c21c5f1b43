package org.thermobank.format.chemsep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.FitResult;
import org.thermobank.data.Interval;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Source;
import org.thermobank.data.Species;
import org.thermobank.format.ComponentEntry;
import org.thermobank.format.PublishedFit;
import org.thermobank.format.xml.Element;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.PureModel;
import org.thermobank.modelling.PurePhase;
import org.thermobank.modelling.pure.ChemSepEquation;
import org.thermobank.property.PropertyRow;
import org.thermobank.property.PropertyTable;

/** Turns one compound's correlations into published records. General checks end, drop or doubt the faulty ones. */
final class ChemSepCurves {
    private static final String VAPOR_PRESSURE = "VaporPressure";

    /** The RPP heat capacity and the RPS viscosity are poorer duplicates, and Antoine's curve is taken as constants. */
    private static final List<Correlation> CORRELATIONS = List.of(
            new Correlation(VAPOR_PRESSURE, "Pa", "vapor-pressure"),
            new Correlation("LiquidDensity", "kmol/m3", "liquid-density"),
            new Correlation("SolidDensity", "kmol/m3", "solid-density"),
            new Correlation("HeatOfVaporization", "J/kmol", "enthalpy-of-vaporization"),
            new Correlation("LiquidHeatCapacityCp", "J/kmol/K", "liquid-heat-capacity"),
            new Correlation("IdealGasHeatCapacityCp", "J/kmol/K", "ideal-gas-heat-capacity"),
            new Correlation("SolidHeatCapacityCp", "J/kmol/K", "solid-heat-capacity"),
            new Correlation("LiquidViscosity", "Pa.s", "liquid-viscosity"),
            new Correlation("VaporViscosity", "Pa.s", "gas-viscosity"),
            new Correlation("LiquidThermalConductivity", "W/m/K", "liquid-thermal-conductivity"),
            new Correlation("VaporThermalConductivity", "W/m/K", "gas-thermal-conductivity"),
            new Correlation("SurfaceTension", "N/m", "surface-tension"),
            new Correlation("SecondVirialCoefficient", "m3/kmol", "second-virial-coefficient"),
            new Correlation("RelativeStaticPermittivity", "_", "relative-permittivity"));

    private static final int SAMPLES = 400;

    /** In J/(kg K). No solid has more over the whole of its range. */
    private static final double MOST_SPECIFIC_HEAT = 5e3;

    /** In Pa·s, away from the critical point and for all but the lightest. */
    private static final double THINNEST_LIQUID = 3e-5;

    private record Correlation(String tag, String unit, String family) {
        PureModel model() {
            return (PureModel) ModelRegistry.named(family + ".chemsep");
        }
    }

    private final Element compound;
    private final Species species;
    private final Source source;
    private final Consumer<String> dropped;

    /** Takes the compound's constants as they were read, and a listener for the reason of each curve that is dropped. */
    ChemSepCurves(Element compound, ComponentEntry entry, Source source, Consumer<String> dropped) {
        this.compound = compound;
        this.source = source;
        this.dropped = dropped;
        Map<Quantity, Double> amounts = new EnumMap<>(Quantity.class);
        entry.constants().forEach(set -> amounts.putAll(set.amounts()));
        species = Species.of(entry.identity().name(), amounts);
    }

    List<PublishedFit> read() {
        List<PublishedFit> records = new ArrayList<>();
        VaporPressureCheck vapor = null;
        for (Correlation listed : CORRELATIONS) {
            Element element = compound.child(listed.tag());
            if (element == null || ChemSepReader.value(element, "eqno") == null) {
                continue;
            }
            try {
                ChemSepEquation equation = equation(listed, element);
                // The file gives a permanent gas's permittivity, which is all but 1, in the place of its liquid's.
                Correlation correlation = listed.unit().equals("_") && equation.number() == 1 && equation.a() < 1.01
                        ? new Correlation(listed.tag(), listed.unit(), "gas-" + listed.family())
                        : listed;
                Interval stated = statedRange(correlation, equation, element);
                Interval range = possibleRange(correlation.model(), equation, stated);
                String doubt = correlation.model().property().equals(Property.VISCOSITY) && !range.equals(stated)
                        ? FitResult.DOUBTFUL + "further on, the curve falls to the viscosity of a gas"
                        : null;
                if (correlation.tag().equals(VAPOR_PRESSURE)) {
                    vapor = new VaporPressureCheck(species, equation, range);
                    vapor.replacement(source).ifPresent(records::add);
                    range = vapor.keptRange();
                    doubt = vapor.doubt();
                } else if (vapor != null && correlation.model().property().equals(Property.ENTHALPY_OF_VAPORIZATION)) {
                    doubt = vapor.doubtEnthalpy(equation);
                }
                records.add(record(
                        source, species, correlation.model().info().name(), equation.parameters(), null, range, doubt));
            } catch (BadInputException e) {
                dropped.accept("a curve of " + listed.family().replace('-', ' ') + ": " + e.getMessage());
            }
        }
        return records;
    }

    static PublishedFit record(
            Source source,
            Species species,
            String model,
            Map<String, Double> parameters,
            @Nullable Double aad,
            Interval range,
            @Nullable String note) {
        return new PublishedFit(
                source,
                model,
                List.of(species.name()),
                null,
                null,
                parameters,
                source.key(),
                null,
                aad,
                Map.of(),
                range,
                null,
                null,
                note,
                List.of());
    }

    private ChemSepEquation equation(Correlation correlation, Element element) {
        ChemSepReader.checkUnit(element, correlation.unit());
        ToDoubleFunction<String> number =
                tag -> Objects.requireNonNullElse(ChemSepReader.amount(element, tag, null, 0), 0.0);
        double factor = correlation.unit().equals("kmol/m3")
                ? 1e3 * constant(Quantity.MOLAR_MASS)
                : correlation.unit().contains("/kmol") ? 1e-3 : 1;
        ChemSepEquation equation = new ChemSepEquation(
                (int) number.applyAsDouble("eqno"),
                number.applyAsDouble("A"),
                number.applyAsDouble("B"),
                number.applyAsDouble("C"),
                number.applyAsDouble("D"),
                number.applyAsDouble("E"),
                constant(Quantity.TC),
                factor);
        if (equation.number() == 1 && correlation.model().phase() == PurePhase.SOLID) {
            throw new BadInputException("one value for all temperatures is a placeholder");
        }
        return equation;
    }

    private double constant(Quantity quantity) {
        Double amount = species.find(quantity);
        if (amount == null) {
            throw new BadInputException("the compound has no " + quantity.label());
        }
        return amount;
    }

    /** Returns the stated range, without what is above a liquid's Tc. */
    private static Interval statedRange(Correlation correlation, ChemSepEquation equation, Element element) {
        PureModel model = correlation.model();
        double from = Math.max(0.1, Objects.requireNonNullElse(ChemSepReader.amount(element, "Tmin", "K", 0), 0.0));
        double stated = Objects.requireNonNullElse(ChemSepReader.amount(element, "Tmax", "K", 0), 0.0);
        double to = model.phase() == PurePhase.LIQUID ? Math.min(stated, equation.tc()) : stated;
        if (to < from || to <= 1) {
            throw new BadInputException("it has no range of temperature");
        }
        return new Interval(from, to);
    }

    /** Returns a range without the ends where the values are impossible. */
    private Interval possibleRange(PureModel model, ChemSepEquation equation, Interval stated) {
        double from = stated.min();
        double to = stated.max();
        boolean liquidViscosity =
                model.phase() == PurePhase.LIQUID && model.property().equals(Property.VISCOSITY);
        PropertyRow row = PropertyTable.of(model.property());
        Interval possible = model.phase() == PurePhase.LIQUID ? row.liquidRange() : row.range();

        IntToDoubleFunction temperature = i -> i == SAMPLES ? to : from + (to - from) * i / SAMPLES;
        IntPredicate sound = i -> {
            double value = equation.applyAsDouble(temperature.applyAsDouble(i));
            boolean thin = liquidViscosity
                    && equation.tc() > 100
                    && temperature.applyAsDouble(i) < 0.85 * equation.tc()
                    && value < THINNEST_LIQUID;
            return row.allows(value) && possible.contains(value, 0) && !thin;
        };
        DoubleSummaryStatistics values = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(temperature)
                .map(equation)
                .filter(value -> value > 0)
                .summaryStatistics();
        boolean tooThin = liquidViscosity && !sound.test(SAMPLES / 2);
        boolean tooHot = model.phase() == PurePhase.SOLID
                && model.property().equals(Property.HEAT_CAPACITY)
                && values.getMin() > MOST_SPECIFIC_HEAT * constant(Quantity.MOLAR_MASS);
        if (!sound.test(SAMPLES / 4) || tooThin || tooHot) {
            throw new BadInputException("its values are impossible");
        }
        int first = IntStream.iterate(SAMPLES / 4, i -> i >= 0 && sound.test(i), i -> i - 1)
                .min()
                .orElseThrow();
        int last = IntStream.iterate(SAMPLES / 4, i -> i <= SAMPLES && sound.test(i), i -> i + 1)
                .max()
                .orElseThrow();
        return new Interval(temperature.applyAsDouble(first), temperature.applyAsDouble(last));
    }
}
