package org.thermobank.format.library;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.thermobank.data.Antoine;

/**
 * Antoine's constants that stand for a liquid's full curve.
 *
 * @param model that of the full curve
 * @param deviationPercent the largest, within their range
 */
public record LibraryAntoine(String component, Antoine constants, String model, double deviationPercent) {
    /** The name of their file. */
    public static final String FILE = "antoine.csv";

    public static String write(List<LibraryAntoine> all) {
        return LibraryRow.write(all.stream()
                .map(one -> new LibraryRow()
                        .put("component", one.component)
                        .put("a", one.constants.a(), LibraryCells.DIGITS)
                        .put("b", one.constants.b(), LibraryCells.DIGITS)
                        .put("c", one.constants.c(), LibraryCells.DIGITS)
                        .put("Tmin/K", one.constants.minTemperature(), LibraryCells.DIGITS)
                        .put("Tmax/K", one.constants.maxTemperature(), LibraryCells.DIGITS)
                        .put("deviation/%", one.deviationPercent, 2)
                        .put("curve", one.model))
                .toList());
    }

    public static List<LibraryAntoine> read(String text) {
        return LibraryRow.read(text).stream()
                .map(row -> new LibraryAntoine(
                        row.text("component"),
                        new Antoine(
                                requireNonNull(row.number("a")),
                                requireNonNull(row.number("b")),
                                requireNonNull(row.number("c")),
                                row.number("Tmin/K"),
                                row.number("Tmax/K")),
                        row.text("curve"),
                        requireNonNull(row.number("deviation/%"))))
                .toList();
    }
}
