package org.thermobank.format.library;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.Interval;
import org.thermobank.format.SpreadsheetText;

/** A row of one of the library's files, by heading. A column that no row needs is left out of its file. */
final class LibraryRow {
    private final Map<String, String> cells;

    LibraryRow() {
        cells = new LinkedHashMap<>();
    }

    private LibraryRow(Map<String, String> cells) {
        this.cells = cells;
    }

    static List<LibraryRow> read(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream()
                .map(row -> new LibraryRow(row.getFieldsAsMap()))
                .toList();
    }

    /** Returns the text of a file, sorted so that a new edition is a diff. All rows must have been given the same headings. */
    static String write(List<LibraryRow> rows) {
        List<String> headings = rows.stream()
                .limit(1)
                .flatMap(row -> row.cells.keySet().stream())
                .filter(heading ->
                        rows.stream().anyMatch(row -> !row.text(heading).isEmpty()))
                .toList();
        StringWriter text = new StringWriter();
        CsvWriter csv = CsvWriter.builder()
                .bufferSize(0)
                .lineDelimiter(LineDelimiter.LF)
                .build(text)
                .writeRecord(headings);
        rows.stream()
                .map(row -> headings.stream().map(row.cells::get).toArray(String[]::new))
                .sorted(Arrays::compare)
                .forEach(csv::writeRecord);
        return text.toString();
    }

    LibraryRow put(String heading, @Nullable String text) {
        cells.put(heading, text == null ? "" : SpreadsheetText.guard(text));
        return this;
    }

    LibraryRow put(String heading, @Nullable Number number, int digits) {
        cells.put(heading, number == null ? "" : Numbers.text(number.doubleValue(), digits));
        return this;
    }

    /** Gives a range two columns, with "min" and "max" in place of %s. */
    LibraryRow put(String heading, @Nullable Interval range) {
        return put(heading.formatted("min"), range == null ? null : range.min(), LibraryCells.DIGITS)
                .put(heading.formatted("max"), range == null ? null : range.max(), LibraryCells.DIGITS);
    }

    /** Returns a cell; empty if the file has no such column. */
    String text(String heading) {
        return SpreadsheetText.unguard(cells.getOrDefault(heading, ""));
    }

    @Nullable
    String textOrNull(String heading) {
        return text(heading).isEmpty() ? null : text(heading);
    }

    @Nullable
    Double number(String heading) {
        return text(heading).isEmpty() ? null : Double.valueOf(text(heading));
    }

    @Nullable
    Interval range(String heading) {
        Double min = number(heading.formatted("min"));
        return min == null ? null : new Interval(min, requireNonNull(number(heading.formatted("max"))));
    }
}
