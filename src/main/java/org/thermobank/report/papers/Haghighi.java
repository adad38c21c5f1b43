package org.thermobank.report.papers;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.thermobank.data.FitOptions;
import org.thermobank.data.Quantity;
import org.thermobank.data.Reproduction.Figure;
import org.thermobank.data.Reproduction.Section;
import org.thermobank.data.Reproduction.Verdict;
import org.thermobank.data.Species;
import org.thermobank.data.State;
import org.thermobank.fit.Regression;
import org.thermobank.format.PublishedFit;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.Problem;

/** The molar volumes that Haghighi et al. predict with the Ihm-Song-Mason equation. */
final class Haghighi {
    static final String KEY = "Haghighi et al. 2009";

    private static final String MODEL = "volume.ism";

    private final Originals originals;

    Haghighi(Originals originals) {
        this.originals = originals;
    }

    List<Section> sections() {
        return List.of(
                new Section(
                        "Calculated volumes",
                        "The V_cal column cannot be reproduced, because the paper does not print its Lennard-Jones values."
                                + " Two of its rows are shown with customary values instead.",
                        List.of(
                                volume("argon", "krypton", 0.485, 129.32, 21.47),
                                volume("krypton", "xenon", 0.556, 190.01, 41.88))),
                new Section(
                        "Deviations from the measured volumes",
                        "The paper's figure is the mean magnitude of its Dev column, and measures a prediction. Customary"
                                + " Lennard-Jones values give another prediction. Fitted values were adjusted to these same points:"
                                + " there a fit is being compared with a prediction, and is bound to look better.",
                        originals.published(KEY).stream()
                                .flatMap(this::deviations)
                                .toList()));
    }

    private Figure volume(String first, String second, double x1, double kelvins, double megapascals) {
        double volume = ModelRegistry.named(MODEL)
                .equation(originals.species(List.of(first, second)), Parameters.NONE)
                .evaluate(State.at(kelvins, megapascals * 1e6).withFractions(x1, 1 - x1))
                .get(0)
                .orElseThrow();
        return Printed.listed(KEY, x1 + " " + first + " + " + second + ", " + kelvins + " K, " + megapascals + " MPa")
                .beside(volume * 1e6, Verdict.NOT_REPRODUCIBLE);
    }

    private Stream<Figure> deviations(PublishedFit row) {
        Problem problem = originals.problem(MODEL, row.components(), null);
        Parameters customary = Parameters.NONE;
        for (int i = 0; i < row.components().size(); i++) {
            Species species = originals.species(row.components().get(i));
            customary = customary
                    .with("sigma" + (i + 1), species.get(Quantity.LJ_SIGMA))
                    .with("epsilon" + (i + 1), species.get(Quantity.LJ_EPSILON));
        }
        String points = problem.observations().size() + " of the paper's " + row.points() + " rows.";
        return Stream.of(
                printed(row, "customary values")
                        .noting("A prediction with other constants, on " + points)
                        .beside(ParameterDeviations.of(problem, customary).mean(), Verdict.NOT_COMPARABLE),
                printed(row, "fitted values")
                        .noting("A fit of " + problem.unknowns().size() + " values, on " + points)
                        .beside(Regression.solve(problem, FitOptions.DEFAULT).aadPercent(), Verdict.NOT_COMPARABLE));
    }

    private static Printed printed(PublishedFit row, String how) {
        return Printed.stored(
                row.components().contains("argon") ? "Tables 1 to 4" : "Tables 5 to 8",
                String.join(" + ", row.components()) + ", " + how,
                "%",
                Objects.requireNonNull(row.aadPercent()),
                2);
    }
}
