package org.thermobank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Listener;
import org.thermobank.data.Prediction;
import org.thermobank.data.Quantity;
import org.thermobank.data.Source;
import org.thermobank.data.State;
import org.thermobank.data.Version;
import org.thermobank.format.check.ConstantChecks;
import org.thermobank.job.opening.Seed;
import org.thermobank.model.Models;
import org.thermobank.modelling.Lineage;

/** What a new bank holds, against the papers. */
class SeedTest {
    private static final List<String> NOTICES = new ArrayList<>();
    private static Thermobank bank;

    @BeforeAll
    static void create() {
        bank = Thermobank.open(TestBanks.absent(), new Listener() {
            @Override
            public void notice(String message) {
                NOTICES.add(message);
            }

            @Override
            public void progress(String task, long done, long total) {}
        });
    }

    @AfterAll
    static void close() {
        bank.close();
    }

    private static double number(String query) {
        return ((Number) bank.sql(query).get(0).values().iterator().next()).doubleValue();
    }

    @Test
    void nothingIsLeftOut() {
        assertThat(NOTICES).singleElement().asString().startsWith("Created the bank");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            315 | v_parameter where source = 'Lee et al. I'
            210 | v_fit where source = 'Lee et al. I' and aad_percent > 0 and n_points > 0 and t_min_k > 0 and p_max_pa > p_min_pa
             75 | v_parameter where source = 'Lee et al. II' and parameter = 'k12'
             30 | v_parameter where source = 'Lee et al. II' and parameter = 'k23' and isotherm_k is null
             45 | v_parameter where source = 'Lee et al. II' and parameter = 'k23' and isotherm_k is not null
              9 | v_parameter where unusable is not null and estimate > 8
              9 | v_parameter where unusable is not null
              0 | v_fit where system like 'ethylene%' and isotherm_k = 318
            118 | v_point where source = 'Haghighi et al. 2009'
              1 | v_point where excluded
              1 | v_point where excluded and pressure_pa = 28530000 and note like '%next row%'
             10 | v_point where temperature_k between 134.31 and 134.33 and note like '%printed 34.32 K%'
             11 | v_point where temperature_k between 134.31 and 134.33 and note like '%printed 129.32 K%'
              4 | v_point where temperature_k between 179.98 and 180 and note like '%printed 177.99 K%'
            176 | v_point where source = 'Sovilj 1995' and property = 'kinematic viscosity'
             24 | v_point where source = 'Sovilj 1995' and property <> 'kinematic viscosity'
              2 | v_point where source = 'Sovilj 1995' and note like 'as printed%'
             72 | v_fit where source = 'Sovilj 1995' and aad_percent > 0
            251 | v_point p join v_dataset d on d.dataset_id = p.dataset_id where d.note like 'computed%not measured'
             20 | v_constant where quantity = 'tc' and preferred and source in ('Lee et al. I', 'Martin 1983')
              0 | v_constant where not preferred and source in ('Lee et al. I', 'Martin 1983', 'Haghighi et al. 2009')
             13 | v_antoine where source = 'Lee et al. I' and phase = 'solid' and note like '%Eq. 12%'
              2 | v_constant where quantity = 'vc' and source = 'Lee et al. I' and note like '%doubtful%'
            116 | v_constant where quantity = 'tc' and method like '%CoolProp%'
            132 | v_component where cas is not null and molar_mass_kg_mol > 0
            """)
    void holdsWhatTheSourcesPrint(int rows, String selection) {
        assertThat(number("select count(*) from " + selection)).isEqualTo(rows);
    }

    /** The totals are of the papers' columns, with the corrections below. Any one changed digit shows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
             -2.37167 | sum(estimate) from v_parameter where source = 'Lee et al. I' and parameter = 'k12'
            -13.52422 | sum(estimate) from v_parameter where source = 'Lee et al. I' and parameter = 'l12'
              3706.52 | sum(aad_percent) from v_fit where source = 'Lee et al. I'
                679.0 | sum(n_points) from v_fit where source = 'Lee et al. I' and model = 'solubility.rk'
              3.25174 | sum(estimate) from v_parameter where source = 'Lee et al. II' and parameter = 'k12'
             91.38242 | sum(estimate) from v_parameter where parameter = 'k23'
              313.769 | 1000000 * sum(measured) from v_point where property = 'kinematic viscosity'
                161.6 | sum(aad_percent) from v_fit where source = 'Sovilj 1995'
            """)
    void columnsAddUpAsInThePapers(double total, String query) {
        assertThat(number("select " + query)).isCloseTo(total, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solubility.pr     | carbon dioxide + biphenyl     | k12 |  0.07898 | printed 0.7898
            solubility.rk     | ethylene + naphthalene        | k12 | -0.0721  | printed 0.07210
            solubility.pr-lij | carbon dioxide + benzoic acid | l12 | -0.22735 | printed 0.22735
            solubility.pr-lij | fluoroform + acridine         | k12 | -0.22819 | printed -0.28219; -0.22819 is inferred
            volume.martin     | argon                         | m   |  9       | printed 0.4
            volume.martin     | isopentane                    | m   | 10       | printed 1.0
            """)
    void aCorrectedParameterKeepsThePrintedOne(String model, String system, String name, double value, String note) {
        Map<String, Object> row = bank.sql("select estimate, note from v_parameter where model = '" + model
                        + "' and system = '" + system + "' and parameter = '" + name + "'")
                .get(0);

        assertThat(row).containsEntry("estimate", value);
        assertThat(row.get("note")).asString().contains(note);
    }

    @ParameterizedTest
    @CsvSource({"32.234, 3.234", "32.680, 34.680", "34.116, 36.116", "32.827, 33.827"})
    void aCorrectedVolumeKeepsThePrintedOne(double volume, String printed) {
        assertThat(number("select measured from v_point where note like 'printed " + printed + ";%'"))
                .isCloseTo(volume * 1e-6, within(1e-12));
    }

    @Test
    void aCorrectedConstantKeepsThePrintedOne() {
        assertThat(number("select amount from v_constant where quantity = 'zc' and note like '%printed 0.227%'"))
                .isEqualTo(0.277);
        assertThat(number("select a from v_antoine where note like '%printed 8.1336%inferred%'"))
                .isCloseTo(7.1336 + 5, within(1e-12));
        assertThat(bank.sublimationPressure("naphthalene", 308.15).orElseThrow())
                .isCloseTo(29.4, within(0.05));
    }

    @Test
    void eachK23BuildsOnTheBinariesOfItsOwnTable() {
        List<Version> ternaries = Stream.of("CO2", "ethylene")
                .flatMap(solvent -> bank.fits(solvent).stream())
                .filter(version -> version.species().size() == 3)
                .toList();

        assertThat(ternaries)
                .hasSize(75)
                .allSatisfy(ternary -> assertThat(ternary.parents()).hasSize(2).allSatisfy(parent -> {
                    assertThat(parent.fit().model()).isEqualTo(ternary.fit().model());
                    assertThat(parent.fit().isotherm()).isEqualTo(ternary.fit().isotherm());
                    assertThat(ternary.fit().components())
                            .containsAll(parent.fit().components());
                }));
        assertThat(ternaries)
                .filteredOn(version -> version.fit().model().equals("solubility.pr")
                        && version.fit().components().containsAll(List.of("naphthalene", "phenanthrene")))
                .extracting(version -> Lineage.inherited(
                                Models.named("solubility.pr"), version.fit().components(), version.parents())
                        .with(Lineage.stored(version))
                        .values())
                .containsExactlyInAnyOrder(
                        Map.of("k12", 0.09435, "k13", 0.11516, "k23", 0.09528),
                        Map.of("k12", 0.09843, "k13", 0.12233, "k23", 0.02159));
    }

    @Test
    void aPaperHasOneKeyAndOneCitation() {
        List<Source> sources = Seed.documents().stream()
                .flatMap(document -> Stream.of(
                                document.components().stream()
                                        .flatMap(entry -> entry.item().constants().stream())
                                        .map(ConstantSet::source),
                                document.dataSets().stream()
                                        .map(set -> set.item().series().source()),
                                document.published().stream()
                                        .map(row -> row.item().source()))
                        .flatMap(Function.identity()))
                .distinct()
                .toList();

        assertThat(sources).extracting(Source::key).doesNotHaveDuplicates().contains("Lemmon & Span 2006");
        assertThat(sources).extracting(Source::paper).doesNotHaveDuplicates();
    }

    /**
     * Omega is by its definition, Pc by extending ln P in 1/T from 0.98 Tc, and Vc by the law of the rectilinear diameter. The papers'
     * constants are older than the reference equations, and get three times the tolerance.
     */
    @Test
    void everySetOfCriticalConstantsAgreesWithTheReferenceSaturationStates() {
        Map<String, List<NamedCsvRecord>> fluids = ReferenceTables.read("saturation.csv");
        assertThat(fluids).hasSize(114);
        fluids.forEach((cas, rows) -> {
            Component fluid = bank.component(cas);
            double[] x = rows.stream()
                    .mapToDouble(row -> -1 / ReferenceTables.number(row, "T/K"))
                    .toArray();
            double[] lnP = rows.stream()
                    .mapToDouble(row -> Math.log(ReferenceTables.number(row, "Psat/Pa")))
                    .toArray();
            double[] diameter = rows.stream()
                    .mapToDouble(row -> (ReferenceTables.number(row, "rho liquid/(kg/m3)")
                                    + ReferenceTables.number(row, "rho vapor/(kg/m3)"))
                            / 2)
                    .toArray();
            double tc = -1 / x[x.length - 1] / 0.98;
            double pc = Math.exp(nearest(4, x, lnP, -1 / tc));
            Map<Quantity, Double> expected = Map.of(
                    Quantity.TC,
                    tc,
                    Quantity.PC,
                    pc,
                    Quantity.VC,
                    fluid.molarMass() / nearest(2, x, diameter, -1 / tc));
            for (ConstantSet set : fluid.constantSets()) {
                double slack = String.valueOf(set.method()).contains("CoolProp") ? 1 : 3;
                Map.of(Quantity.TC, 0.15, Quantity.PC, 1.0, Quantity.VC, 5.0)
                        .forEach((quantity, percent) -> assertThat(
                                        set.amounts().getOrDefault(quantity, expected.get(quantity)))
                                .as(
                                        "%s of %s by %s",
                                        quantity, fluid.name(), set.source().key())
                                .isCloseTo(expected.get(quantity), withinPercentage(slack * percent)));
                double omega = -1 - (nearest(4, x, lnP, -1 / (0.7 * tc)) - Math.log(pc)) / Math.log(10);
                assertThat(set.amounts().getOrDefault(Quantity.OMEGA, omega))
                        .as("omega of %s", fluid.name())
                        .isCloseTo(omega, within(slack * 0.012));
            }
        });
    }

    /** Returns the value on the polynomial through so many of the nearest points. */
    private static double nearest(int count, double[] x, double[] y, double at) {
        int end = Math.max(count, Math.min(x.length, Math.abs(Arrays.binarySearch(x, at)) + 1));
        return PolynomialFunctionLagrangeForm.evaluate(
                Arrays.copyOfRange(x, end - count, end), Arrays.copyOfRange(y, end - count, end), at);
    }

    @Test
    void noConstantIsDoubtedBesideTheOthersButTwoOfLeesVolumes() {
        assertThat(bank.components().stream()
                        .flatMap(component -> component.constantSets().stream()
                                .filter(set ->
                                        !ConstantChecks.doubts(set, component).isEmpty())
                                .map(set -> component.name())))
                .containsExactlyInAnyOrder("1,4-naphthoquinone", "acridine");
    }

    /** It boils at 460.8 K, where this equation gives 104 kPa with the right omega and 267 kPa with CoolProp's. */
    @Test
    void propanediolBoilsWhereItShould() {
        assertThat(bank.predictor("volume.pr", "1,2-propanediol")
                        .predict(State.at(460.8))
                        .get(0)
                        .value())
                .isCloseTo(104e3, withinPercentage(1));
    }

    /** The equations' own errors were chosen with the fluids whose CAS numbers have an even checksum. These are the others. */
    @ParameterizedTest
    @CsvSource({"volume.pr", "volume.srk", "volume.rk", "volume.vdw"})
    void theIntervalsOfACubicEquationHoldTheReferenceSaturationStates(String model) {
        List<List<Boolean>> covered = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        ReferenceTables.read("saturation.csv").forEach((cas, rows) -> {
            CRC32 checksum = new CRC32();
            checksum.update(cas.getBytes(StandardCharsets.UTF_8));
            double mass = bank.component(cas).molarMass();
            for (NamedCsvRecord row : checksum.getValue() % 2 == 1 ? rows : List.<NamedCsvRecord>of()) {
                List<Prediction> found =
                        bank.predictor(model, cas).predict(State.at(ReferenceTables.number(row, "T/K")));
                double[] expected = {
                    ReferenceTables.number(row, "Psat/Pa"),
                    mass / ReferenceTables.number(row, "rho liquid/(kg/m3)"),
                    mass / ReferenceTables.number(row, "rho vapor/(kg/m3)")
                };
                IntStream.range(0, 3)
                        .filter(i -> found.get(i).interval() != null)
                        .forEach(i -> covered.get(i).add(found.get(i).interval().contains(expected[i], 0)));
            }
        });
        assertThat(covered)
                .allSatisfy(all -> assertThat((double) Collections.frequency(all, true) / all.size())
                        .isGreaterThan(0.9));
    }
}
