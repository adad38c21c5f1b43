package org.thermobank.report.papers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thermobank.base.Numbers;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Reproduction;
import org.thermobank.data.Reproduction.Figure;
import org.thermobank.data.Reproduction.Section;
import org.thermobank.format.PublishedFit;

/** Sovilj's comparison of viscosity correlations. */
final class Sovilj {
    static final String KEY = "Sovilj 1995";

    private static final double ZERO_CELSIUS = 273.15;

    private final Originals originals;

    Sovilj(Originals originals) {
        this.originals = originals;
    }

    List<Section> sections() {
        return List.of(
                new Section(
                        "Binary mixtures",
                        "Each equation is fitted to the points of Table 2 by least squares on relative deviations, and averaged"
                                + " over all 11 rows. The paper prints neither its parameters nor its objective. Eqs. 2 and 3 are"
                                + " one function and must fit alike, so not all of its fits can have been at their optimum.",
                        table("Table 3", 2, 1, "best equation, binaries")),
                new Section(
                        "Ternary mixture",
                        "On the points of Table 4. Eq. 6 is a prediction from the binary fits. The paper says the same of Eqs. 7"
                                + " and 8, but they come near its deviations only with a_ij and gamma fitted to the ternary points,"
                                + " as they are here.",
                        table("Table 5", 3, 6, "best equation, ternary")));
    }

    /** The paper's columns are its equations, numbered in order. */
    private List<Figure> table(String place, int components, int firstEquation, String conclusion) {
        Map<String, List<PublishedFit>> columns = originals.published(KEY).stream()
                .filter(row -> row.components().size() == components)
                .collect(Collectors.groupingBy(PublishedFit::model, LinkedHashMap::new, Collectors.toList()));
        List<Figure> figures = new ArrayList<>();
        Map<String, Double> means = new LinkedHashMap<>();
        columns.forEach((model, rows) -> {
            String equation = "Eq. " + (firstEquation + means.size());
            List<Figure> cells =
                    rows.stream().map(row -> cell(place, equation, row)).toList();
            double mean = mean(cells, Figure::computed);
            figures.addAll(cells);
            figures.add(Printed.stored(place, equation + ", mean", "%", mean(cells, Figure::printed), 2)
                    .noting(model + ". The mean of the printed column.")
                    .againstDeviation(mean));
            means.put(equation, mean);
        });
        figures.add(Printed.listed(KEY, conclusion)
                .againstStatement(Collections.min(means.entrySet(), Map.Entry.comparingByValue())
                        .getKey()));
        return figures;
    }

    private Figure cell(String place, String equation, PublishedFit row) {
        Isotherm isotherm = Objects.requireNonNull(row.isotherm());
        String system = row.components().size() == 2 ? ", " + String.join(" + ", row.components()) : "";
        String name = equation + system + ", " + Numbers.text(isotherm.temperature() - ZERO_CELSIUS) + " °C";
        return Printed.stored(place, name, "%", Objects.requireNonNull(row.aadPercent()), 1)
                .againstDeviation(
                        originals.fit(row.model(), row.components(), isotherm).aadPercent());
    }

    private static double mean(List<Figure> cells, Function<Figure, Reproduction.Value> side) {
        return cells.stream()
                .mapToDouble(cell -> Objects.requireNonNull(side.apply(cell).number()))
                .average()
                .orElseThrow();
    }
}
