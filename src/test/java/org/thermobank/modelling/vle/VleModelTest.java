package org.thermobank.modelling.vle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Point;
import org.thermobank.data.Species;
import org.thermobank.fit.Regression;
import org.thermobank.fit.Solution;
import org.thermobank.format.Corpus;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Notebook;

class VleModelTest {

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/vle-fits.csv", numLinesToSkip = 1)
    void reproducesTheReferenceFits(String name, String system, String file, int count, double k12, double aad)
            throws IOException {
        List<Point> points =
                new Notebook().add(Corpus.thermoMl("samples/" + file)).all();
        // The files call isobutane by its systematic name.
        List<Species> species = Arrays.stream(system.split(" \\+ "))
                .map(one -> new Species(
                        one.replace("isobutane", "2-methylpropane"),
                        Notebook.species(one).constants()))
                .toList();
        FittableModel model = ModelRegistry.named(name);
        Solution solution = Regression.solve(Notebook.of(points).problem(model, species), FitOptions.DEFAULT);
        assertThat(solution.states()).isEqualTo(count);
        assertThat(solution.values().get("k12")).isCloseTo(k12, within(1e-3));
        assertThat(solution.aadPercent()).isCloseTo(aad, within(0.05));
    }
}
