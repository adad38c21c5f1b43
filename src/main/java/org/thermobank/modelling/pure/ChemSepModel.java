package org.thermobank.modelling.pure;

import java.util.List;
import java.util.Set;
import org.thermobank.data.FlagKind;
import org.thermobank.data.Prediction;
import org.thermobank.data.Property;
import org.thermobank.data.Quantity;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.model.Equation;
import org.thermobank.model.ModelInfo;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.Allowance;
import org.thermobank.modelling.FitInputs;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.PointSource;
import org.thermobank.modelling.Problem;
import org.thermobank.modelling.PureModel;
import org.thermobank.modelling.PurePhase;
import org.thermobank.modelling.Selection;

/** The models {@code FAMILY.chemsep}: a {@link ChemSepEquation} for one {@link CurveRow}. They have published parameters only. */
public final class ChemSepModel implements PureModel {
    /** Above this share of Tc, ChemSep's curves of these properties of a liquid can be off by so much in the logarithm. */
    private static final double NEAR_CRITICAL = 0.8;

    private static final Set<Property> POOR_NEAR_CRITICAL =
            Set.of(Property.HEAT_CAPACITY, Property.VISCOSITY, Property.SURFACE_TENSION);
    private static final double NEAR_CRITICAL_ERROR = 0.45;

    /** In m³/mol. The error of a second virial coefficient does not vanish where that does. */
    private static final double LEAST_VIRIAL_ERROR = 5e-6;

    private final CurveRow row;
    private final ModelInfo info;

    private ChemSepModel(CurveRow row) {
        this.row = row;
        info = new ModelInfo(
                row.family() + ".chemsep",
                1,
                List.of(row.property()),
                1,
                1,
                ModelInfo.Scope.OVERALL,
                row.of().plainName() + " = factor times ChemSep's equation number eq",
                String.join(", ", ChemSepEquation.NAMES),
                "the import of a ChemSep library; T",
                "Kooijman and Taylor, ChemSep pure component data");
    }

    /** Returns the models of every row for which ChemSep has curves. */
    public static List<FittableModel> all() {
        return CurveRow.ALL.stream()
                .filter(row -> !Double.isNaN(row.publishedError()))
                .<FittableModel>map(ChemSepModel::new)
                .toList();
    }

    @Override
    public ModelInfo info() {
        return info;
    }

    @Override
    public PurePhase phase() {
        return row.phase();
    }

    @Override
    public List<Quantity> constants(int position, int size) {
        return List.of();
    }

    @Override
    public boolean isFittable() {
        return false;
    }

    @Override
    public List<Selection> select(List<String> components, PointSource source, boolean perIsotherm) {
        return List.of();
    }

    @Override
    public Problem problem(FitInputs inputs) {
        throw new UnsupportedOperationException(info.name() + " is not fitted");
    }

    @Override
    public List<String> parameterNames(int size) {
        return ChemSepEquation.NAMES;
    }

    @Override
    public Equation equation(List<Species> species, Parameters parameters) {
        ChemSepEquation equation = ChemSepEquation.of(parameters);
        return new OfTemperature() {
            @Override
            public double applyAsDouble(double temperature) {
                double value = equation.applyAsDouble(temperature);
                return row.of().allows(value) ? value : Double.NaN;
            }

            @Override
            public List<Prediction> evaluate(State state) {
                Prediction prediction = row.predict(state, this, equation.tc());
                return List.of(
                        prediction.value() != null && isPoor(equation, state)
                                ? prediction.flagged(
                                        FlagKind.POOR_MODEL, List.of("above 0.8 Tc such a curve can be 40% off"))
                                : prediction);
            }
        };
    }

    private boolean isPoor(ChemSepEquation equation, State state) {
        return row.phase() == PurePhase.LIQUID
                && state.temperature() > NEAR_CRITICAL * equation.tc()
                && POOR_NEAR_CRITICAL.contains(row.property());
    }

    @Override
    public Allowance.Rule allowances(List<Species> species, Parameters parameters) {
        ChemSepEquation equation = ChemSepEquation.of(parameters);
        double least = row.property().equals(Property.SECOND_VIRIAL_COEFFICIENT) ? LEAST_VIRIAL_ERROR : 0;
        return (state, prediction) -> new Allowance(
                1,
                isPoor(equation, state)
                        ? NEAR_CRITICAL_ERROR
                        : Math.max(row.publishedError(), least / Math.abs(prediction.orElseThrow())));
    }
}
