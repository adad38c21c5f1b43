package org.thermobank.format.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Species;

/** Turns fits into the text of files. A format that cannot carry a fit as it is refuses it. */
public final class ParameterWriter {
    private ParameterWriter() {}

    /**
     * Returns the files' texts by their names. They are to be saved as UTF-8.
     *
     * @throws BadInputException with the reasons, if the format refuses any of the fits
     */
    public static Map<String, String> write(ParameterFormat format, List<ExportedFit> fits) {
        Collection<String> reasons = refusals(format, fits).values();
        if (!reasons.isEmpty()) {
            throw new BadInputException(String.join("\n", reasons));
        }
        return switch (format) {
            case PARAMETERS_CSV -> Map.of("parameters.csv", ParameterCsv.text(fits));
            case LIBRARY -> Map.of("library.csv", LibraryCsv.text(fits));
            case JSON -> Map.of("parameters.json", ParameterJson.text(fits));
            case CLAPEYRON -> Clapeyron.files(cubics(fits));
            case TEQP -> Teqp.files(cubics(fits));
            case THERMO -> Thermo.files(cubics(fits));
        };
    }

    /** Returns the fits that the format refuses, each with a sentence that names it and says why. It writes the rest. */
    public static Map<ExportedFit, String> refusals(ParameterFormat format, List<ExportedFit> fits) {
        Map<ExportedFit, String> refusals = new LinkedHashMap<>();
        if (format == ParameterFormat.PARAMETERS_CSV || format == ParameterFormat.JSON) {
            return refusals;
        }
        BiConsumer<ExportedFit, String> refuse = (fit, reason) ->
                refusals.putIfAbsent(fit, format.key() + " cannot carry " + fit.label() + ": " + reason);
        if (format == ParameterFormat.LIBRARY) {
            fits.forEach(fit -> LibraryCsv.refusal(fit).ifPresent(reason -> refuse.accept(fit, reason)));
            return refusals;
        }
        List<CubicFit> carried = new ArrayList<>();
        for (ExportedFit fit : fits) {
            try {
                CubicFit cubic = CubicFit.of(fit);
                if (format == ParameterFormat.TEQP) {
                    Teqp.check(cubic);
                } else if (format == ParameterFormat.THERMO) {
                    Thermo.check(cubic);
                }
                carried.add(cubic);
            } catch (BadInputException e) {
                refuse.accept(fit, String.valueOf(e.getMessage()));
            }
        }
        if (format != ParameterFormat.TEQP) {
            findPairsGivenTwice(carried, refuse);
        }
        if (format == ParameterFormat.CLAPEYRON) {
            carried.removeIf(cubic -> refusals.containsKey(cubic.fit()));
            findConflictingConstants(carried, refuse);
        }
        return refusals;
    }

    /** A ternary fit repeats the pairs of the binaries that it builds on, which is no conflict. */
    private static void findPairsGivenTwice(List<CubicFit> fits, BiConsumer<ExportedFit, String> refuse) {
        Conflicts conflicts = new Conflicts();
        for (CubicFit cubic : fits) {
            cubic.pairs().forEach(pair -> conflicts.add(cubic.fit(), pair.key(), List.of(pair.k(), pair.l())));
        }
        conflicts.forEach((fit, clash) ->
                refuse.accept(fit, "its table holds one value for " + clash + " differ. Choose one with --fit."));
    }

    private static void findConflictingConstants(List<CubicFit> fits, BiConsumer<ExportedFit, String> refuse) {
        Conflicts conflicts = new Conflicts();
        for (CubicFit cubic : fits) {
            for (Species species : cubic.fit().species()) {
                conflicts.add(
                        cubic.fit(),
                        species.name(),
                        cubic.constants().stream().map(species::get).toList());
            }
        }
        conflicts.forEach((fit, clash) -> refuse.accept(
                fit, "its table holds one set of constants for " + clash + " differ. Export them separately."));
    }

    private static List<CubicFit> cubics(List<ExportedFit> fits) {
        return fits.stream().map(CubicFit::of).toList();
    }

    /** The rows that fits would write into their model's table, and those among them that disagree. */
    private static final class Conflicts {
        private record Key(String model, String row) {}

        private final Map<Key, Map<ExportedFit, List<Double>>> rows = new LinkedHashMap<>();

        void add(ExportedFit fit, String row, List<Double> values) {
            rows.computeIfAbsent(new Key(fit.model(), row), key -> new LinkedHashMap<>())
                    .put(fit, values);
        }

        /** Gives each fit in conflict, with words such as "water, and fits 3, 4". */
        void forEach(BiConsumer<ExportedFit, String> action) {
            rows.forEach((key, values) -> {
                if (Set.copyOf(values.values()).size() > 1) {
                    String ids = values.keySet().stream()
                            .map(fit -> Long.toString(fit.fitId()))
                            .collect(Collectors.joining(", "));
                    values.keySet().forEach(fit -> action.accept(fit, key.row() + ", and fits " + ids));
                }
            });
        }
    }
}
