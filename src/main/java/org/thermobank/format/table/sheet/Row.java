package org.thermobank.format.table.sheet;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One line of a sheet, as text.
 *
 * @param line its number, from 1
 * @param typed the cells that a workbook holds as numbers, which have a decimal point whatever the user saw
 */
public record Row(long line, List<String> cells, Set<Integer> typed) {
    public Row(long line, List<String> cells) {
        this(line, cells, Set.of());
    }

    /** Returns a cell without the spaces and invisible marks around it; empty beyond the row's end. */
    public String cell(int index) {
        return trim(verbatim(index));
    }

    public String verbatim(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** Returns the number of cells, not counting empty ones at the end. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public Stream<String> filled() {
        return cells.stream().map(Row::trim).filter(cell -> !cell.isEmpty());
    }

    public boolean isComment() {
        return filled().findFirst().orElse("").startsWith("#");
    }

    /** Returns text in one spelling: composed letters, and plain spaces for those that do not break. */
    public static String regular(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ');
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}
