package org.thermobank.modelling.ism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairIntegralsTest {
    @Test
    void matchTheCheckValues() {
        PairIntegrals integrals = PairIntegrals.at(1);

        assertThat(integrals.secondVirial()).isCloseTo(-2.538081, within(1e-6));
        assertThat(integrals.alpha()).isCloseTo(1.052678, within(1e-6));
        assertThat(integrals.covolume()).isCloseTo(0.941791, within(1e-6));
    }

    @Test
    void theTableAgreesWithTheQuadrature() {
        for (double t = 0.3; t < 30; t *= 1.0137) {
            PairIntegrals exact = PairIntegrals.integrate(t);
            PairIntegrals table = PairIntegrals.at(t);
            assertThat(table.secondVirial())
                    .isCloseTo(exact.secondVirial(), within(1e-7 * Math.max(1, Math.abs(exact.secondVirial()))));
            assertThat(table.alpha()).isCloseTo(exact.alpha(), within(1e-7));
            assertThat(table.covolume()).isCloseTo(exact.covolume(), within(1e-7));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.29, 0.7, 10, 31, 400, 10_000})
    void insideAndOutsideTheTableTheyObeyTheExactRelations(double t) {
        // Lennard-Jones's series for B, and b = alpha + T dalpha/dT.
        double series = 0;
        for (int j = 0; j < 160; j++) {
            series -= Math.pow(2, j + 0.5)
                    / 4
                    * Gamma.gamma((2 * j - 1) / 4.0)
                    * Math.exp(-(2 * j + 1) / 4.0 * Math.log(t) - Gamma.logGamma(j + 1));
        }
        double slope = (PairIntegrals.at(t * 1.001).alpha()
                        - PairIntegrals.at(t * 0.999).alpha())
                / 0.002;

        assertThat(PairIntegrals.at(t).secondVirial()).isCloseTo(series, withinPercentage(1e-5));
        assertThat(PairIntegrals.at(t).covolume()).isCloseTo(PairIntegrals.at(t).alpha() + slope, within(1e-6));
    }
}
