package org.thermobank;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.thermobank.data.Property;
import org.thermobank.data.State;
import org.thermobank.property.PropertyTable;

/** Values of reference equations and correlations, each with its source, beside the deviations that a separate implementation found. */
public final class PureTruth {
    private PureTruth() {}

    public static List<NamedCsvRecord> rows() {
        return rows("pure-truth.csv");
    }

    /** Reads a table of the tests' reference values. */
    public static List<NamedCsvRecord> rows(String name) {
        try (CsvReader<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(Path.of("src", "test", "resources", "reference", name))) {
            return rows.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Property property(NamedCsvRecord row) {
        return PropertyTable.asked(row.getField("property")
                        .replaceFirst("^(liquid|vapor(?! pressure)) ", "")
                        .replace("heat of", "enthalpy of"))
                .property();
    }

    /** Returns the family of the models of a row's property. */
    public static String family(NamedCsvRecord row) {
        return row.getField("property")
                .replaceFirst("^vapor(?! pressure)", "gas")
                .replace("heat of", "enthalpy of")
                .replace("molar ", "")
                .replace("liquid speed", "speed")
                .replace(' ', '-');
    }

    public static double errorPercent(NamedCsvRecord row, double value) {
        return 100 * Math.abs(value / ReferenceTables.number(row, "value") - 1);
    }

    /** Returns the median of the errors of a kind of model over that of a column of deviations, by property. */
    public static Map<String, Double> errorRatios(Thermobank bank, String kind, String column) {
        Map<String, Double> ratios = new TreeMap<>();
        rows().stream()
                .filter(row -> !row.getField(column).isEmpty())
                .collect(Collectors.groupingBy(PureTruth::family))
                .forEach((family, rows) -> {
                    double[] own = rows.stream()
                            .mapToDouble(row -> errorPercent(
                                    row,
                                    bank.getAll(property(row), state(row), row.getField("cas")).stream()
                                            .filter(answer -> kind.equals("chemsep")
                                                    ? answer.provenance()
                                                            .source()
                                                            .startsWith("ChemSep")
                                                    : answer.provenance()
                                                            .model()
                                                            .equals(family + "." + kind))
                                            .findFirst()
                                            .orElseThrow(() -> new AssertionError("no answer for " + row.getFields()))
                                            .value()))
                            .toArray();
                    double[] expected = rows.stream()
                            .mapToDouble(row -> Math.abs(ReferenceTables.number(row, column)))
                            .toArray();
                    ratios.put(family, new Median().evaluate(own) / new Median().evaluate(expected));
                });
        return ratios;
    }

    private static State state(NamedCsvRecord row) {
        double temperature = ReferenceTables.number(row, "T/K");
        return family(row).startsWith("gas") ? State.at(temperature, 1e-3) : State.at(temperature);
    }
}
