package org.thermobank.job.answering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thermobank.BankTest;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.Prediction;
import org.thermobank.data.State;
import org.thermobank.model.Predictor;

class IsothermsTest extends BankTest {
    @Test
    void anEarlierVersionAnswersTheSameWhateverArrivesLater() {
        cli.ok("fit", "solubility.pr", "CO2", "naphthalene", "--per-isotherm");
        String fit = cli.value(
                "select min(fit_id) from v_fit where origin = 'fitted' and model = 'solubility.pr' and isotherm_k is not null");
        String[] state = {
            "solubility.pr", "CO2", "naphthalene", "--T", "320K", "--P", "200bar", "--fit", fit, "--at-version", "1"
        };
        double first = predicted(state);
        cli.ok(
                "import",
                "--refit",
                madeUp(
                        "new.csv",
                        "# source: Made-up notes",
                        "# components: CO2 + naphthalene",
                        "T/K,P/bar,y2",
                        "321,150,0.021",
                        "321,200,0.03",
                        "321,250,0.036"));
        assertThat(predicted(Arrays.copyOf(state, 9))).isNotEqualTo(first);
        assertThat(predicted(state)).isEqualTo(first);
        cli.ok("import", "--refit", EXAMPLE);
        assertThat(predicted(state)).isEqualTo(first);
    }

    @Test
    void aVaporsFractionsSumToOneBetweenAndBeyondTheIsotherms() {
        cli.ok(
                "import",
                madeUp(
                        "fluids.csv",
                        "# source: Made-up handbook",
                        "name,Tc/K,Pc/bar,omega",
                        "light,370,42.5,0.15",
                        "heavy,510,30,0.3"));
        cli.ok(
                "import",
                madeUp(
                        "vle.csv",
                        "# source: Made-up notes",
                        "# components: light + heavy",
                        "T/K,x1,Pbub/bar",
                        "310,0.2,2.6",
                        "310,0.5,6.2",
                        "310,0.8,10.1",
                        "320,0.2,4.6",
                        "320,0.5,9.4",
                        "320,0.8,13.4"));
        cli.ok("fit", "vle.pr", "light", "heavy", "--per-isotherm");
        try (Thermobank bank = TestBanks.open(location)) {
            Predictor predictor = bank.predictor("vle.pr", "light", "heavy");
            for (double t : new double[] {280, 310, 313, 315, 320, 350}) {
                List<Double> y = predictor.predict(State.at(t).withFractions(0.3, 0.7)).stream()
                        .filter(one -> one.quantity().startsWith("y"))
                        .map(Prediction::orElseThrow)
                        .toList();
                assertThat(y).hasSize(2).allMatch(one -> one > 0 && one < 1);
                assertThat(y.get(0) + y.get(1)).isCloseTo(1, within(1e-9));
            }
        }
    }
}
