package org.thermobank.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thermobank.data.FitOptions;
import org.thermobank.data.FitRequest;
import org.thermobank.data.Interval;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Source;
import org.thermobank.format.Located;
import org.thermobank.format.PublishedFit;

class FitTablesTest {
    @Test
    void everyOtherColumnOfPublishedParametersIsAParameter() {
        PublishedFit fit = Tables.read("""
                # table: published parameters
                # source: Made-up II
                # constants: Made-up I
                model,components,T/K,Pmin/atm,Pmax/atm,points,objective,AAD/%,AAD3/%,k23,l23,A,a,sigma1
                solubility.pr,a + b + c,308,100,200,9,absolute,5.5,7,-0.05,,1,2,3e-10
                """).published().get(0).item();
        assertThat(fit)
                .isEqualTo(new PublishedFit(
                        new Source("Made-up II"),
                        "solubility.pr",
                        List.of("a", "b", "c"),
                        FitOptions.Objective.ABSOLUTE,
                        new Isotherm(308, null),
                        Map.of("k23", -0.05, "A", 1.0, "a", 2.0, "sigma1", 3e-10),
                        "Made-up I",
                        9,
                        5.5,
                        Map.of(2, 7.0),
                        null,
                        new Interval(10132500, 20265000),
                        null,
                        null,
                        List.of()));
    }

    @Test
    void standingFitsTakeOptions() {
        assertThat(Tables.read("model,components,per isotherm\nsolubility.pr,a + b,\nsolubility.rk,a + b,yes")
                        .fits())
                .extracting(Located::item)
                .containsExactly(
                        new FitRequest("solubility.pr", List.of("a", "b"), FitOptions.DEFAULT),
                        new FitRequest("solubility.rk", List.of("a", "b"), FitOptions.DEFAULT.withPerIsotherm(true)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "model,components,k12 // m,a + b,|3|no parameters",
                "model,components,nu12/(mm2/s) // m,a + b,1|2|SI units",
                "model,components,k12,points // m,a + b,1,2.5|3|whole number",
                "model,components,k12,Tmin/K // m,a + b,1,300|3|both Tmin and Tmax",
                "model,components // m,a + A|3|each component once"
            })
    void errorsNameFileLineAndCause(String lines, int line, String cause) {
        Tables.assertRefused("# source: Made-up\n" + lines, ", line " + line, cause);
    }
}
