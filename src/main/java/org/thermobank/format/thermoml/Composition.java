package org.thermobank.format.thermoml;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/** Derives every mole fraction of one phase from the columns that a data set reports, in any mix of bases. */
final class Composition {
    /** By so much, rounded fractions may add up to more than 1. */
    private static final double ROUNDING = 1.001e-3;

    private final int size;
    private final List<Statement> statements;
    private final boolean plain;

    /** Says that weight × x[component] = value × Σ group[j] × x[j], with the value in this column. */
    private record Statement(int column, int component, double weight, List<Double> group) {}

    private Composition(int size, List<Statement> statements, boolean plain) {
        this.size = size;
        this.statements = statements;
        this.plain = plain;
    }

    /** Returns null unless the columns settle the phase's composition, and can be read in only one way. */
    static @Nullable Composition of(
            List<Compound> components, List<StateVariable> columns, Phase phase, List<Compound> solvent) {
        int size = components.size();
        Map<Integer, StateVariable> stated = new LinkedHashMap<>();
        Map<Integer, Statement> moleFractions = new TreeMap<>();
        for (int i = 0; i < columns.size(); i++) {
            StateVariable column = columns.get(i);
            if (column.isComposition() && column.isIn(phase) && column.compound() != null) {
                stated.put(i, column);
                if (column.term().is("mole fraction")) {
                    int component = components.indexOf(column.compound());
                    moleFractions.put(component, new Statement(i, component, 1, List.of()));
                }
            }
        }
        if (size == 1) {
            return null;
        }
        if (moleFractions.size() >= size - 1) {
            return new Composition(size, List.copyOf(moleFractions.values()), true);
        }
        List<Statement> statements = new ArrayList<>();
        for (Map.Entry<Integer, StateVariable> entry : stated.entrySet()) {
            StateVariable column = entry.getValue();
            List<Compound> listed = column.solvent().isEmpty() ? solvent : column.solvent();
            Statement statement = statement(
                    entry.getKey(),
                    column,
                    components,
                    listed.isEmpty() ? unlisted(components, stated.values()) : listed);
            if (statement == null) {
                return null;
            }
            statements.add(statement);
        }
        boolean settled = statements.size() == size - 1
                && statements.stream().map(Statement::component).distinct().count() == size - 1;
        return settled && !isAmbiguous(stated.values(), solvent) ? new Composition(size, statements, false) : null;
    }

    /** Returns the columns that are themselves mole fractions of the result, and so need not be kept beside it. */
    Set<Integer> absorbed() {
        return plain ? statements.stream().map(Statement::column).collect(Collectors.toSet()) : Set.of();
    }

    /** Tells whether a row has every value that is needed. */
    boolean isStated(double[] row) {
        for (Statement statement : statements) {
            if (Double.isNaN(row[statement.column()])) {
                return false;
            }
        }
        return true;
    }

    /** Returns the mole fractions; empty if the row lacks a value, or no mixture has its values. */
    List<Double> fractions(double[] row) {
        if (!isStated(row)) {
            return List.of();
        }
        double[] x = plain ? completed(row) : solved(row);
        Double[] fractions = new Double[size];
        double sum = 0;
        for (int i = 0; i < size; i++) {
            if (!(x[i] >= 0 && x[i] <= 1)) {
                return List.of();
            }
            fractions[i] = x[i];
            sum += x[i];
        }
        return Math.abs(sum - 1) <= ROUNDING ? List.of(fractions) : List.of();
    }

    private double[] completed(double[] row) {
        double rest = 1;
        for (Statement statement : statements) {
            rest -= row[statement.column()];
        }
        double[] x = new double[size];
        Arrays.fill(x, Math.max(0, Math.rint(rest * 1e15) / 1e15));
        for (Statement statement : statements) {
            x[statement.component()] = row[statement.column()];
        }
        return x;
    }

    private double[] solved(double[] row) {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size - 1; i++) {
            Statement statement = statements.get(i);
            for (int j = 0; j < size; j++) {
                matrix[i][j] = -row[statement.column()] * statement.group().get(j);
            }
            matrix[i][statement.component()] += statement.weight();
        }
        Arrays.fill(matrix[size - 1], 1);
        double[] right = new double[size];
        right[size - 1] = 1;
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(matrix, false)).getSolver();
        if (!solver.isNonSingular()) {
            return new double[size];
        }
        double[] x = solver.solve(new ArrayRealVector(right, false)).toArray();
        for (Statement statement : statements) {
            double value = row[statement.column()];
            if (value <= 0) {
                x[statement.component()] = value == 0 ? 0 : Double.NaN;
            }
        }
        for (int i = 0; i < size; i++) {
            x[i] = x[i] < -ROUNDING ? x[i] : tidy(x[i]);
        }
        return x;
    }

    /** Keeps 12 digits, so that the result does not depend on the order of the components. */
    private static double tidy(double fraction) {
        if (fraction < 1e-15) {
            return 0;
        }
        double scale = Math.pow(10, Math.min(22, 11 - Math.floor(Math.log10(fraction))));
        return Math.min(Math.rint(fraction * scale) / scale, fraction <= 1 + ROUNDING ? 1 : fraction);
    }

    private static @Nullable Statement statement(
            int position, StateVariable column, List<Compound> components, List<Compound> solvent) {
        Basis basis = Basis.of(column.term());
        Compound compound = requireNonNull(column.compound());
        if (basis == null) {
            return null;
        }
        Basis.Group group = basis.group();
        if (group != Basis.Group.MIXTURE
                && (solvent.contains(compound) != group.isWithinSolvent() || !components.containsAll(solvent))) {
            return null;
        }
        List<Double> weights = new ArrayList<>();
        for (Compound other : components) {
            boolean counts = group == Basis.Group.MIXTURE
                    || (solvent.contains(other) && !(group == Basis.Group.REST_OF_SOLVENT && other.equals(compound)));
            weights.add(!counts ? 0 : basis.perMass() ? other.molarMass() : 1);
        }
        double weight = basis.ofMass() ? compound.molarMass() : 1;
        boolean known = weight > 0 && weights.stream().mapToDouble(w -> w).sum() > 0;
        return known ? new Statement(position, components.indexOf(compound), weight, weights) : null;
    }

    /** Without a list, the solvent is whatever is not stated as a solute. */
    private static List<Compound> unlisted(List<Compound> components, Collection<StateVariable> stated) {
        List<Compound> solvent = new ArrayList<>(components);
        stated.stream()
                .filter(column -> !groupOf(column).isWithinSolvent())
                .map(StateVariable::compound)
                .forEach(solvent::remove);
        return solvent;
    }

    /**
     * Beside a molality, or for a part of the solvent, a plain fraction is in practice often the solute-free one under
     * the wrong name. The file does not tell which.
     */
    private static boolean isAmbiguous(Collection<StateVariable> stated, List<Compound> solvent) {
        Set<Basis.Group> groups = stated.stream().map(Composition::groupOf).collect(Collectors.toSet());
        return groups.size() > 1
                && stated.stream()
                        .filter(column -> groupOf(column) == Basis.Group.MIXTURE)
                        .anyMatch(
                                column -> groups.contains(Basis.Group.SOLVENT) || solvent.contains(column.compound()));
    }

    private static Basis.Group groupOf(StateVariable column) {
        Basis basis = Basis.of(column.term());
        return basis == null ? Basis.Group.MIXTURE : basis.group();
    }
}
