package org.thermobank.format.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Interval;
import org.thermobank.data.Parameter;
import org.thermobank.data.Source;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.modelling.PureModel;
import org.thermobank.modelling.PurePhase;

/** Curves of pure substances as a table of published parameters under the library's name, sorted so that a new edition is a diff. */
final class LibraryCsv {
    /** Far more than the curves are good for, and few enough that another machine's last digits mostly leave the file as it is. */
    private static final int DIGITS = 9;

    private LibraryCsv() {}

    /** Says why the library cannot hold a fit, if it cannot. */
    static Optional<String> refusal(ExportedFit fit) {
        if (!(ModelRegistry.named(fit.model()) instanceof PureModel model
                && model.phase() != PurePhase.COMPRESSED_LIQUID)) {
            return Optional.of("it holds only curves of pure substances in temperature. Choose one with --model.");
        }
        return fit.identities().get(0).cas() == null
                ? Optional.of("a bank finds its substances by CAS number, and this one has none.")
                : Optional.empty();
    }

    static String text(List<ExportedFit> fits) {
        List<String> names = fits.stream()
                .map(ExportedFit::model)
                .distinct()
                .sorted()
                .flatMap(model -> ModelRegistry.named(model).parameterNames(1).stream())
                .distinct()
                .toList();
        Rows rows = new Rows()
                .add(Stream.concat(
                                Stream.of(
                                        "substance",
                                        "components",
                                        "model",
                                        "papers",
                                        "points",
                                        "AAD/%",
                                        "Tmin/K",
                                        "Tmax/K"),
                                names.stream())
                        .toArray());
        for (ExportedFit fit : fits.stream()
                .sorted(Comparator.comparing(ExportedFit::system).thenComparing(ExportedFit::model))
                .toList()) {
            Interval range = fit.temperatures();
            List<@Nullable Object> cells = new ArrayList<>();
            Collections.addAll(
                    cells,
                    fit.system(),
                    fit.identities().get(0).cas(),
                    fit.model(),
                    fit.sources().stream()
                            .map(Source::paper)
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining("|")),
                    fit.points(),
                    rounded(fit.aadPercent(), 2),
                    range == null ? null : range.min(),
                    range == null ? null : range.max());
            Map<String, Double> values =
                    fit.parameters().stream().collect(Collectors.toMap(Parameter::name, Parameter::estimate));
            names.forEach(name -> cells.add(rounded(values.get(name), DIGITS)));
            rows.add(cells.toArray());
        }
        return "# source: " + Source.LIBRARY
                + "\n# citation: Fitted by Thermobank. Each record names the papers that it rests on.\n# ignore: substance\n"
                + rows.text();
    }

    private static @Nullable Double rounded(@Nullable Double number, int digits) {
        return number == null ? null : Double.valueOf(Numbers.text(number, digits));
    }
}
