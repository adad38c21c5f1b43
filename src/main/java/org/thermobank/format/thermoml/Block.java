package org.thermobank.format.thermoml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thermobank.data.BadInputException;
import org.thermobank.format.xml.Element;

/**
 * What the properties of one {@code PureOrMixtureData} share.
 *
 * @param auxiliaries the names of substances that were present without being components
 * @param rows each point's value of every column in SI units, NaN where it lacks one
 */
record Block(
        List<Compound> components,
        List<String> auxiliaries,
        List<Phase> phases,
        List<StateVariable> columns,
        List<double[]> rows) {

    static Block read(Element data, Compounds compounds) {
        List<Compound> components = new ArrayList<>();
        for (Element element : data.children("Component")) {
            Compound compound = compounds.of(element);
            if (compound == null || components.contains(compound)) {
                throw new BadInputException("each <Component> must name a different compound.");
            }
            components.add(compound);
        }
        List<String> auxiliaries = new ArrayList<>();
        for (Element element : data.children("AuxiliarySubstance")) {
            compounds.all(element).forEach(compound -> auxiliaries.add(compound.name()));
        }
        List<Phase> phases = data.children("PhaseID").stream()
                .map(element -> phase(element, "ePhase", compounds))
                .toList();
        List<Element> constraints = data.children("Constraint");
        List<Element> variables = data.children("Variable");
        checkWidth(
                components.size(),
                constraints.size() + variables.size(),
                data.children("Property").size());
        List<StateVariable> columns = new ArrayList<>();
        double[] fixed = new double[constraints.size() + variables.size()];
        Arrays.fill(fixed, Double.NaN);
        for (Element constraint : constraints) {
            StateVariable column = column(constraint, "Constraint", compounds, components.size());
            fixed[columns.size()] = Element.decimal(
                    constraint.requiredText("nConstraintValue"), column.term().powerOfTen());
            columns.add(column);
        }
        Map<String, Integer> positions = new HashMap<>();
        for (Element variable : variables) {
            if (positions.put(variable.requiredText("nVarNumber"), columns.size()) != null) {
                throw new BadInputException("two variables have the same <nVarNumber>.");
            }
            columns.add(column(variable, "Var", compounds, components.size()));
        }
        List<double[]> rows = data.children("NumValues").stream()
                .map(point -> row(point, fixed, positions, columns))
                .toList();
        return new Block(components, auxiliaries, phases, columns, rows);
    }

    static Phase phase(Element id, String tag, Compounds compounds) {
        Compound compound = compounds.of(id);
        return new Phase(Phase.words(id.requiredText(tag)), compound == null ? null : compound.name());
    }

    /** Returns the phases other than this one that take part in the equilibrium, which air does not. */
    List<Phase> others(Phase own) {
        List<Phase> others = new ArrayList<>(phases);
        others.removeIf(phase -> phase.name().equals(Phase.AIR));
        if (!others.remove(own)) {
            others.stream()
                    .filter(phase -> phase.name().equals(own.name()))
                    .findFirst()
                    .ifPresent(others::remove);
        }
        return others;
    }

    /** Returns the position of the first column of this name; -1 if there is none. */
    int position(String name) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).term().is(name))
                .findFirst()
                .orElse(-1);
    }

    /** Every point is as wide as its data set, however little the file says about it. */
    private static void checkWidth(int components, int columns, int properties) {
        if (Math.max(components, Math.max(columns, properties)) > 50) {
            throw new BadInputException("it has more than 50 components, variables or properties, which is the limit.");
        }
    }

    private static StateVariable column(Element element, String prefix, Compounds compounds, int components) {
        Element id = element.required(element.name() + "ID");
        List<Element> type = id.required(element.name() + "Type").children();
        if (type.size() != 1) {
            throw new BadInputException("a <" + element.name() + "> must have one type.");
        }
        Term term = Vocabulary.VARIABLES.labelled(type.get(0).text());
        Compound compound = compounds.of(id);
        if (term.is("pressure") && compound != null && components > 1) {
            // The archive writes a partial pressure as a pressure that names a compound.
            term = Vocabulary.VARIABLES.labelled("Partial pressure, kPa");
        }
        Element phaseId = element.child(prefix + "PhaseID");
        String phase = phaseId == null ? null : phaseId.text("e" + prefix + "Phase");
        Element solvent = element.child("Solvent");
        return new StateVariable(
                term,
                compound,
                phase == null ? null : Phase.words(phase),
                solvent == null ? List.of() : compounds.all(solvent));
    }

    private static double[] row(
            Element point, double[] fixed, Map<String, Integer> positions, List<StateVariable> columns) {
        double[] row = fixed.clone();
        for (Element value : point.children("VariableValue")) {
            String number = value.requiredText("nVarNumber");
            Integer position = positions.get(number);
            if (position == null || !Double.isNaN(row[position])) {
                throw new BadInputException("a point gives variable " + number + " twice, or it is not declared.");
            }
            row[position] = Element.decimal(
                    value.requiredText("nVarValue"),
                    columns.get(position).term().powerOfTen());
        }
        return row;
    }
}
