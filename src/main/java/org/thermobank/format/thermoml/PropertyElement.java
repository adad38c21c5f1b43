package org.thermobank.format.thermoml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.format.xml.Element;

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

    /** Returns what has no field in a series, as its note; null if there is nothing to say. */
    @Nullable
    String note(Block block, Phase own, Compounds compounds) {
        StringJoiner note = new StringJoiner("; ");
        SetNote.METHOD.write(note, method);
        if (block.phases().size() > 1) {
            List<Phase> phases = new ArrayList<>(block.phases());
            phases.sort(Comparator.comparing(other -> !other.name().equals(own.name())));
            SetNote.PHASES.writeList(note, phases);
        }
        for (Element id : element.children("PropPhaseID")) {
            SetNote.PHASE_DESCRIPTION.write(note, id.text("sPhaseDescription"));
            SetNote.PHASE_DESCRIPTION.write(note, id.text("eCrystalLatticeType"));
        }
        Stream<Compound> listed =
                Stream.concat(solvent.stream(), block.columns().stream().flatMap(column -> column.solvent().stream()));
        SetNote.SOLVENT.writeList(note, listed.map(Compound::name).distinct().toList());
        SetNote.ALSO_PRESENT.writeList(note, block.auxiliaries());
        SetNote.STANDARD_STATE.write(note, element.text("eStandardState"));
        SetNote.REFERENCE_STATE.write(note, element.text("eRefStateType"));
        for (Element id : element.children("RefPhaseID")) {
            SetNote.REFERENCE_PHASE.write(
                    note, Block.phase(id, "eRefPhase", compounds).toString());
        }
        Double temperature = element.number("nRefTemp", 0);
        SetNote.REFERENCE_TEMPERATURE.write(note, temperature == null ? null : Numbers.exact(temperature) + " K");
        Double pressure = element.number("nRefPressure", 3);
        SetNote.REFERENCE_PRESSURE.write(note, pressure == null ? null : Numbers.exact(pressure) + " Pa");
        return note.length() == 0 ? null : note.toString();
    }
}
