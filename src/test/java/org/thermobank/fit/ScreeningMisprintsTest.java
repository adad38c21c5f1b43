package org.thermobank.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thermobank.base.Numbers;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;
import org.thermobank.data.Species;
import org.thermobank.data.Suspect;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Notebook;

class ScreeningMisprintsTest {
    /** The volumes in cm³/mol that Haghighi et al. print, by the pressure in MPa of their rows. */
    private static final Map<String, Double> PRINTED =
            Map.of("36.84", 3.234, "37.25", 34.680, "35.94", 36.116, "29.61", 33.827);

    @Test
    void findsTheFourMisprintsAmongHaghighisVolumesOfArgonAndKrypton() {
        List<Point> printed = new ArrayList<>();
        List<Long> misprints = new ArrayList<>();
        for (Point point : Notebook.seeded("haghighi-argon-krypton").all()) {
            Double misprint = PRINTED.get(Numbers.text(point.pressure() / 1e6));
            if (misprint != null) {
                misprints.add(point.id());
            }
            printed.add(new Point(
                    point.id(),
                    point.dataSetId(),
                    point.series(),
                    new Measurement(
                            point.temperature(),
                            point.pressure(),
                            point.measurement().fractions(),
                            misprint == null ? point.value() : misprint * 1e-6)));
        }
        FittableModel ism = ModelRegistry.named("volume.ism");
        List<Species> species =
                Stream.of("argon", "krypton").map(Notebook::species).toList();
        List<Suspect> suspects = Screening.screen(Notebook.of(printed).problem(ism, species), FitOptions.DEFAULT);
        assertThat(misprints).hasSize(4);
        assertThat(suspects).extracting(Suspect::pointId).containsExactlyInAnyOrderElementsOf(misprints);
    }
}
