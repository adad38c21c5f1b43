package org.thermobank.report.papers;

import static org.thermobank.base.PhysicalConstants.ATMOSPHERE;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.thermobank.base.Numbers;
import org.thermobank.data.CriticalPoint;
import org.thermobank.data.Quantity;
import org.thermobank.data.Reproduction.Figure;
import org.thermobank.data.Reproduction.Section;
import org.thermobank.data.Species;
import org.thermobank.format.PublishedFit;
import org.thermobank.job.answering.Lookups;
import org.thermobank.model.estimate.Lydersen;

/** The two papers of Lee, Kim, Lee and Hong on solids in supercritical fluids. */
final class Lee {
    static final String PART_I = "Lee et al. I";
    static final String PART_II = "Lee et al. II";

    /** Lydersen's Pc does not depend on the boiling point, which the paper does not give. */
    private static final double ANY_BOILING_POINT = 550;

    private final Originals originals;
    private final Lookups bank;

    Lee(Originals originals, Lookups bank) {
        this.originals = originals;
        this.bank = bank;
    }

    List<Section> pureSolids() {
        List<StoredRow> rows = StoredRow.of(originals.published(PART_I), bank);
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                "Overall deviations",
                "The plain mean of each AAD column of Tables 3 and 4, from the rows that the bank stores.",
                models(rows)
                        .map(model -> mean(
                                PART_I,
                                model,
                                rows.stream()
                                        .filter(row -> row.model().equals(model))
                                        .mapToDouble(StoredRow::aad)))
                        .toList()));
        sections.add(new Section(
                "Estimated critical pressures",
                "The starred values, by Lydersen's method from the groups and the paper's molar masses.",
                List.of(
                        lydersen("1,10-decanediol", 2, Map.of("CH2", 10, "OH", 2)),
                        lydersen("hexamethylbenzene", 1, Map.of("CH3", 6, "rdC", 6)),
                        lydersen("triphenylmethane", 1, Map.of("CH", 1, "rdCH", 15, "rdC", 3)),
                        lydersen("1,4-naphthoquinone", 1, Map.of("rdCH", 6, "rdC", 2, "rCO", 2)))));
        sections.add(Papers.outOfReach(
                Printed.notReproducible(
                        "Tables 3 and 4",
                        "each system's k12, l12 and AAD",
                        "The measured points are not printed. Points made from the parameters would prove nothing."),
                Printed.notReproducible("Table 2", "the starred Tc", "The boiling points are not printed.")));
        sections.addAll(new OtherMeasurements(bank)
                .sections(rows, row -> row.model().endsWith("-lij") ? "Table 4" : "Table 3"));
        return sections;
    }

    List<Section> solidMixtures() {
        List<StoredRow> rows = StoredRow.of(originals.published(PART_II), bank);
        List<Figure> means = new ArrayList<>();
        for (boolean isothermal : List.of(false, true)) {
            for (String model : models(rows).toList()) {
                for (int solute : List.of(2, 3)) {
                    means.add(mean(
                            PART_II,
                            (isothermal ? "isothermal, " : "overall, ") + model + ", y" + solute,
                            rows.stream()
                                    .filter(row -> isTernary(row)
                                            && row.isIsothermal() == isothermal
                                            && row.model().equals(model))
                                    .mapToDouble(row -> row.aad(solute))));
                }
            }
        }
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                "Overall deviations",
                "The plain mean of each AAD column of Tables 4 (overall) and 5 (isothermal), from the rows that the bank"
                        + " stores. As in the paper, phenanthrene + 2,3-dimethylnaphthalene is left out. So is the ethylene"
                        + " row at 318 K, which repeats the one at 308 K.",
                means));
        sections.add(Papers.outOfReach(Printed.notReproducible(
                "Tables 2 to 5", "each system's k12, k23 and AAD", "The measured points are not printed.")));

        Set<List<String>> inPartOne = originals.published(PART_I).stream()
                .map(PublishedFit::components)
                .collect(Collectors.toSet());
        sections.addAll(new OtherMeasurements(bank)
                .sections(
                        rows.stream()
                                .filter(row -> !row.isIsothermal() && !inPartOne.contains(row.components()))
                                .toList(),
                        row -> isTernary(row) ? "Table 4" : "Table 2"));
        return sections;
    }

    private static boolean isTernary(StoredRow row) {
        return row.components().size() == 3;
    }

    private static Stream<String> models(List<StoredRow> rows) {
        return rows.stream().map(StoredRow::model).distinct();
    }

    private static Figure mean(String paper, String name, DoubleStream column) {
        DoubleSummaryStatistics aad = column.summaryStatistics();
        return Printed.listed(paper, name)
                .noting(Numbers.count(aad.getCount(), "row") + ".")
                .against(aad.getAverage());
    }

    private Figure lydersen(String solid, int decimals, Map<String, Integer> groups) {
        Species species = originals.species(solid);
        CriticalPoint estimate = Lydersen.of(groups).estimate(ANY_BOILING_POINT, species.get(Quantity.MOLAR_MASS));
        return Printed.stored("Table 2", "Pc, " + solid, "atm", species.get(Quantity.PC) / ATMOSPHERE, decimals)
                .against(estimate.pressure() / ATMOSPHERE);
    }
}
