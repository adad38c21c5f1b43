package org.thermobank.format.thermoml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Circumstance;
import org.thermobank.data.Circumstance.Kind;
import org.thermobank.format.xml.Element;
import org.thermobank.format.xml.Names;

/**
 * What one {@code Property} element says about its values.
 *
 * @param subject the compound that they belong to, if they belong to one
 * @param predicted whether they were calculated, and not measured
 */
record PropertyElement(
        Element element,
        Term term,
        Presentation presentation,
        @Nullable Compound subject,
        Phase phase,
        List<Compound> solvent,
        @Nullable String method,
        boolean predicted) {

    static PropertyElement read(Element property, Block block, Compounds compounds) {
        Element id = property.required("Property-MethodID");
        List<Element> groups = id.required("PropertyGroup").children().stream()
                .filter(group -> group.child("ePropName") != null)
                .toList();
        if (groups.size() != 1) {
            throw new BadInputException("a <PropertyGroup> must hold one property.");
        }
        Element group = groups.get(0);
        Element phase = property.child("PropPhaseID");
        if (phase == null && block.phases().isEmpty()) {
            throw new BadInputException("it names no phase.");
        }
        Element solvent = property.child("Solvent");
        Element prediction = group.child("Prediction");
        String method = group.text(group.child("eMethodName") == null ? "sMethodName" : "eMethodName");
        if (prediction != null) {
            method = "prediction, " + prediction.requiredText("ePredictionType");
        } else if (group.child("CriticalEvaluation") != null) {
            method = "critical evaluation";
        }
        // Some of the archive's files have the compound one level too deep, and most of those leave it empty.
        Compound subject = compounds.of(id);
        return new PropertyElement(
                property,
                Vocabulary.PROPERTIES.labelled(group.requiredText("ePropName")),
                Presentation.labelled(property.requiredText("ePresentation")),
                subject == null ? compounds.of(id.required("PropertyGroup")) : subject,
                phase == null ? block.phases().get(0) : Block.phase(phase, "ePropPhase", compounds),
                solvent == null ? List.of() : compounds.all(solvent),
                method,
                prediction != null);
    }

    /** Returns what the file says of how the values were measured, for its components in this order. */
    List<Circumstance> circumstances(Block block, Phase own, Compounds compounds, List<String> components) {
        List<Circumstance> all = new ArrayList<>();
        BiConsumer<Kind, @Nullable String> words = (kind, text) -> {
            if (text != null && !text.isEmpty()) {
                all.add(Circumstance.of(kind, Names.oneLine(text)));
            }
        };
        words.accept(Kind.METHOD, method);
        if (block.phases().size() > 1) {
            block.phases().stream()
                    .sorted(Comparator.comparing(other -> !other.name().equals(own.name())))
                    .forEach(other -> all.add(other.as(Kind.PHASE, components)));
        }
        for (Element id : element.children("PropPhaseID")) {
            words.accept(Kind.PHASE_DESCRIPTION, id.text("sPhaseDescription"));
            words.accept(Kind.PHASE_DESCRIPTION, id.text("eCrystalLatticeType"));
        }
        Stream.concat(solvent.stream(), block.columns().stream().flatMap(column -> column.solvent().stream()))
                .map(Compound::name)
                .distinct()
                .forEach(name -> all.add(
                        components.contains(name)
                                ? new Circumstance(Kind.SOLVENT, null, components.indexOf(name), null)
                                : Circumstance.of(Kind.SOLVENT, name)));
        block.auxiliaries().forEach(name -> words.accept(Kind.ALSO_PRESENT, name));
        words.accept(Kind.STANDARD_STATE, element.text("eStandardState"));
        words.accept(Kind.REFERENCE_STATE, element.text("eRefStateType"));
        for (Element id : element.children("RefPhaseID")) {
            all.add(Block.phase(id, "eRefPhase", compounds).as(Kind.REFERENCE_PHASE, components));
        }
        Optional.ofNullable(element.number("nRefTemp", 0))
                .ifPresent(kelvins -> all.add(new Circumstance(Kind.REFERENCE_TEMPERATURE, null, null, kelvins)));
        Optional.ofNullable(element.number("nRefPressure", 3))
                .ifPresent(pascals -> all.add(new Circumstance(Kind.REFERENCE_PRESSURE, null, null, pascals)));
        return all;
    }
}
