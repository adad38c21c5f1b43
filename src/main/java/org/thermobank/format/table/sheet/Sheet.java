package org.thermobank.format.table.sheet;

import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The rows of a text file or of one worksheet.
 *
 * @param name the file, with the worksheet if there is one
 * @param rows opens a new pass over those that are not empty
 * @param delimiter what separates the cells; a comma for a worksheet, where a split comment came from a CSV file
 */
public record Sheet(String name, Supplier<Stream<Row>> rows, char delimiter) {
    public String place(Row row) {
        return name + ", line " + row.line();
    }
}
