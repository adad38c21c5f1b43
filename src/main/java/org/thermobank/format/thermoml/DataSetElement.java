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
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.DataSet;
import org.thermobank.data.Identity;
import org.thermobank.data.Measurement;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.UncertaintyKind;
import org.thermobank.data.Variable;
import org.thermobank.format.xml.Element;

/** Puts one data set into ThermoML's standard elements. */
final class DataSetElement {
    private static final Term TEMPERATURE = Vocabulary.VARIABLES.labelled("Temperature, K");
    private static final Term PRESSURE = Vocabulary.VARIABLES.labelled("Pressure, kPa");
    private static final Term MOLE_FRACTION = Vocabulary.VARIABLES.labelled("Mole fraction");
    private static final Set<Property> PRESSURES = Set.of(
            Property.VAPOR_PRESSURE,
            Property.SUBLIMATION_PRESSURE,
            Property.BUBBLE_PRESSURE,
            Meaning.DEW_PRESSURE,
            Meaning.EQUILIBRIUM_PRESSURE);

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
        String name = property.name();
        if (PRESSURES.contains(property)) {
            name = Meaning.PRESSURE;
        } else if (property.equals(Property.SOLUBILITY) || property.equals(Meaning.WITH_COSOLVENT)) {
            name = MOLE_FRACTION.name();
        }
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
        String note = series.note();
        Element property = element.add("Property").with("nPropNumber", "1");
        Element id = property.add("Property-MethodID");
        id.add("PropertyGroup")
                .add(term.group())
                .with("ePropName", term.label())
                .with("sMethodName", Objects.requireNonNullElse(SetNote.METHOD.read(note), "not stated"));
        refer(id, component(series.subject()));
        addPhase(property, "PropPhaseID", "ePropPhase", new Phase(phases.get(0).name(), null));
        property.with("ePresentation", presentation.label());
        addWords(property, "eRefStateType", SetNote.REFERENCE_STATE.read(note));
        addReference(property, "nRefTemp", SetNote.REFERENCE_TEMPERATURE.read(note), " K", 0);
        addReference(property, "nRefPressure", SetNote.REFERENCE_PRESSURE.read(note), " Pa", 3);
        SetNote.REFERENCE_PHASE.readList(note).stream()
                .findFirst()
                .ifPresent(phase -> addPhase(property, "RefPhaseID", "eRefPhase", Phase.parse(phase)));
        Element solvent = new Element("Solvent");
        SetNote.SOLVENT.readList(note).forEach(name -> refer(solvent, name));
        if (solvent.child("RegNum") != null) {
            property.add(solvent);
        }
        addWords(property, "eStandardState", SetNote.STANDARD_STATE.read(note));
        if (set.measurements().stream().anyMatch(point -> point.uncertainty() != null)) {
            property.add("PropUncertainty")
                    .with("nUncertAssessNum", "1")
                    .with("nUncertLevOfConfid", isExpanded() ? "95" : null);
        }
        if (SetNote.ALSO_PRESENT.read(note) != null) {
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

    private static void addReference(Element property, String tag, @Nullable String text, String unit, int powerOfTen) {
        if (text != null && text.endsWith(unit)) {
            double amount = Element.decimal(text.substring(0, text.length() - unit.length()), 0);
            addNumber(property, tag, tag + "Digits", amount, powerOfTen);
        }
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

    /** A note has the names of the file that it came from, which may be aliases by now. */
    private void refer(Element parent, @Nullable String name) {
        if (name == null) {
            return;
        }
        IntStream.concat(
                        positions(identity -> identity.name().equals(name)),
                        positions(identity -> Stream.concat(Stream.of(identity.name()), identity.aliases().stream())
                                .anyMatch(name::equalsIgnoreCase)))
                .findFirst()
                .ifPresentOrElse(
                        i -> parent.add("RegNum").with("nOrgNum", Integer.toString(i + 1)),
                        () -> losses.add(
                                "other programs will not see that " + name + " is a solvent or a pure phase."));
    }

    private IntStream positions(Predicate<Identity> test) {
        return IntStream.range(0, identities.size())
                .filter(i -> series.components().contains(identities.get(i).name()) && test.test(identities.get(i)));
    }

    private @Nullable String component(@Nullable Integer position) {
        return position == null ? null : series.components().get(position);
    }

    private boolean isExpanded() {
        return series.uncertaintyKind() == UncertaintyKind.EXPANDED;
    }
}
