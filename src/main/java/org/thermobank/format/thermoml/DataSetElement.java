package org.thermobank.format.thermoml;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Circumstance;
import org.thermobank.data.Circumstance.Kind;
import org.thermobank.data.DataSet;
import org.thermobank.data.Identity;
import org.thermobank.data.Measurement;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.UncertaintyKind;
import org.thermobank.data.Variable;
import org.thermobank.format.xml.Element;
import org.thermobank.property.PropertyRow;
import org.thermobank.property.PropertyTable;

/** Puts one data set into ThermoML's standard elements. */
final class DataSetElement {
    private static final Term TEMPERATURE = Vocabulary.VARIABLES.labelled("Temperature, K");
    private static final Term PRESSURE = Vocabulary.VARIABLES.labelled("Pressure, kPa");
    private static final Term MOLE_FRACTION = Vocabulary.VARIABLES.labelled("Mole fraction");

    private final DataSet set;
    private final Series series;
    private final List<Identity> identities;
    private final Set<String> losses = new LinkedHashSet<>();
    private final List<Phase> phases;
    private final Element element = new Element("PureOrMixtureData");

    /** A column to write; its value is null or NaN at a point that lacks one. */
    private record Output(
            Term term,
            @Nullable String component,
            @Nullable String phase,
            Function<Measurement, @Nullable Double> value) {}

    /**
     * Throws {@link BadInputException} if ThermoML has no such property.
     *
     * @param identities the file's compounds, which are numbered from 1 in this order
     * @param fractions how many of the components get a column for their mole fraction
     */
    DataSetElement(DataSet set, List<Identity> identities, int fractions) {
        this.set = set;
        this.series = set.series();
        this.identities = identities;
        this.phases = WrittenPhases.of(series);
        series.components().forEach(name -> refer(element.add("Component"), name));
        int powerOfTen = addProperty();
        phases.forEach(phase -> addPhase(element, "PhaseID", "ePhase", phase));
        List<Output> outputs = outputs(fractions);
        for (int i = 0; i < outputs.size(); i++) {
            addVariable(i + 1, outputs.get(i));
        }
        set.measurements().forEach(point -> addPoint(point, outputs, powerOfTen));
    }

    Element element() {
        return element;
    }

    /** Returns what the standard elements lack. */
    Set<String> losses() {
        return losses;
    }

    /** Tells whether ThermoML has such a variable. */
    static boolean carries(Variable variable) {
        Term term = Vocabulary.VARIABLES.named(variable.name());
        return term != null && term.unit().equals(variable.unit());
    }

    /** Returns the power of ten between the bank's unit and the file's. */
    private int addProperty() {
        Property property = series.property();
        String name =
                PropertyTable.find(property).map(PropertyRow::thermoMlName).orElse(property.name());
        for (Presentation presentation : Presentation.values()) {
            Term term = Vocabulary.PROPERTIES.named(name.substring(
                    0, Math.max(0, name.length() - presentation.suffix().length())));
            if (term != null && presentation.property(term).equals(new Property(name, property.unit()))) {
                addProperty(term, presentation);
                return presentation.powerOfTen(term);
            }
        }
        throw new BadInputException("ThermoML has no such property in " + property.unit() + ". Export it as CSV.");
    }

    private void addProperty(Term term, Presentation presentation) {

        Element property = element.add("Property").with("nPropNumber", "1");
        Element id = property.add("Property-MethodID");
        id.add("PropertyGroup")
                .add(term.group())
                .with("ePropName", term.label())
                .with("sMethodName", Objects.requireNonNullElse(detail(Kind.METHOD), "not stated"));
        refer(id, component(series.subject()));
        addPhase(property, "PropPhaseID", "ePropPhase", new Phase(phases.get(0).name(), null));
        property.with("ePresentation", presentation.label());
        addWords(property, "eRefStateType", detail(Kind.REFERENCE_STATE));
        addReference(property, "nRefTemp", Kind.REFERENCE_TEMPERATURE, 0);
        addReference(property, "nRefPressure", Kind.REFERENCE_PRESSURE, 3);
        series.circumstances(Kind.REFERENCE_PHASE).stream()
                .findFirst()
                .ifPresent(
                        phase -> addPhase(property, "RefPhaseID", "eRefPhase", Phase.of(phase, series.components())));
        Element solvent = new Element("Solvent");
        series.circumstances(Kind.SOLVENT)
                .forEach(one -> refer(solvent, one.component() == null ? one.detail() : component(one.component())));
        if (solvent.child("RegNum") != null) {
            property.add(solvent);
        }
        addWords(property, "eStandardState", detail(Kind.STANDARD_STATE));
        if (set.measurements().stream().anyMatch(point -> point.uncertainty() != null)) {
            property.add("PropUncertainty")
                    .with("nUncertAssessNum", "1")
                    .with("nUncertLevOfConfid", isExpanded() ? "95" : null);
        }
        if (detail(Kind.ALSO_PRESENT) != null) {
            losses.add("other programs will not see the auxiliary substances.");
        }
    }

    private void addWords(Element property, String tag, @Nullable String words) {
        Term term = words == null ? null : Vocabulary.WORDS.named(words.toLowerCase(Locale.ROOT));
        if (term != null && term.group().equals(tag)) {
            property.with(tag, term.label());
        } else if (words != null) {
            losses.add("other programs will not see the state \"" + words + "\", which ThermoML does not list.");
        }
    }

    private @Nullable String detail(Kind kind) {
        return series.circumstances(kind).stream()
                .findFirst()
                .map(Circumstance::detail)
                .orElse(null);
    }

    private void addReference(Element property, String tag, Kind kind, int powerOfTen) {
        series.circumstances(kind).stream()
                .findFirst()
                .map(Circumstance::amount)
                .ifPresent(amount -> addNumber(property, tag, tag + "Digits", amount, powerOfTen));
    }

    private void addPhase(Element parent, String holder, String tag, Phase phase) {
        String label = Phase.label(phase.name());
        if (label == null) {
            label = requireNonNull(Phase.label(WrittenPhases.nearest(phase.name())));
            losses.add("other programs will see the phase \"" + phase.name() + "\" as \"" + label + "\".");
        }
        refer(parent.add(holder).with(tag, label), phase.compound());
    }

    private List<Output> outputs(int fractions) {
        List<Output> outputs = new ArrayList<>();
        String own = phases.get(0).name();
        outputs.add(new Output(TEMPERATURE, null, own, Measurement::temperature));
        outputs.add(new Output(PRESSURE, null, own, Measurement::pressure));
        outputs.removeIf(
                output -> set.measurements().stream().map(output.value()).allMatch(Objects::isNull));
        for (int i = 0; i < series.variables().size(); i++) {
            Variable variable = series.variables().get(i);
            int position = i;
            if (carries(variable)) {
                outputs.add(new Output(
                        requireNonNull(Vocabulary.VARIABLES.named(variable.name())),
                        component(variable.component()),
                        variable.phase(),
                        point -> point.variables().get(position)));
            } else {
                losses.add("the variable \"" + variable.name() + "\" is left out, as ThermoML has none such.");
            }
        }
        for (int i = 0; i < fractions; i++) {
            int position = i;
            outputs.add(new Output(
                    MOLE_FRACTION,
                    component(i),
                    own,
                    point -> point.fractions().isEmpty()
                            ? null
                            : point.fractions().get(position)));
        }
        return outputs;
    }

    private void addVariable(int number, Output output) {
        Element variable = element.add("Variable").with("nVarNumber", Integer.toString(number));
        Element id = variable.add("VariableID");
        id.add("VariableType").with(output.term().group(), output.term().label());
        refer(id, output.component());
        if (output.phase() != null) {
            addPhase(variable, "VarPhaseID", "eVarPhase", new Phase(output.phase(), null));
        }
    }

    private void addPoint(Measurement point, List<Output> outputs, int powerOfTen) {
        Element values = element.add("NumValues");
        for (int i = 0; i < outputs.size(); i++) {
            Double amount = outputs.get(i).value().apply(point);
            if (amount != null && Double.isFinite(amount)) {
                Element variable = values.add("VariableValue").with("nVarNumber", Integer.toString(i + 1));
                addNumber(
                        variable,
                        "nVarValue",
                        "nVarDigits",
                        amount,
                        outputs.get(i).term().powerOfTen());
            }
        }
        Element value = values.add("PropertyValue").with("nPropNumber", "1");
        addNumber(value, "nPropValue", "nPropDigits", point.value(), powerOfTen);
        if (point.uncertainty() != null) {
            value.add("PropUncertainty")
                    .with("nUncertAssessNum", "1")
                    .with(
                            isExpanded() ? "nExpandUncertValue" : "nStdUncertValue",
                            text(scaled(point.uncertainty(), powerOfTen)));
        }
    }

    private static void addNumber(Element parent, String tag, String digitsTag, double amount, int powerOfTen) {
        BigDecimal number = scaled(amount, powerOfTen);
        parent.with(tag, text(number)).with(digitsTag, Integer.toString(number.precision()));
    }

    private static BigDecimal scaled(double amount, int powerOfTen) {
        return BigDecimal.valueOf(amount).scaleByPowerOfTen(-powerOfTen).stripTrailingZeros();
    }

    private static String text(BigDecimal number) {
        return number.scale() < 0 && number.scale() > -10 ? number.toPlainString() : number.toString();
    }

    private void refer(Element parent, @Nullable String name) {
        if (name == null) {
            return;
        }
        IntStream.range(0, identities.size())
                .filter(i -> series.components().contains(name)
                        && identities.get(i).name().equals(name))
                .findFirst()
                .ifPresentOrElse(
                        i -> parent.add("RegNum").with("nOrgNum", Integer.toString(i + 1)),
                        () -> losses.add("other programs will not see that " + name + " is a solvent."));
    }

    private @Nullable String component(@Nullable Integer position) {
        return position == null ? null : series.components().get(position);
    }

    private boolean isExpanded() {
        return series.uncertaintyKind() == UncertaintyKind.EXPANDED;
    }
}
