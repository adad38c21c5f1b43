package org.thermobank.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;

/** Rows as aligned columns. Long text wraps, so that the table keeps to the width of a terminal where it can. */
final class TextTable implements Output.Sink {
    private static final int WIDTH = 120;
    private static final int NARROWEST_WRAP = 44;
    private static final String GAP = "  ";

    private final Console console;
    private final List<List<String>> rows = new ArrayList<>();
    private final BitSet numeric = new BitSet();

    TextTable(Console console) {
        this.console = console;
    }

    @Override
    public void columns(List<String> names) {
        rows.add(names);
    }

    @Override
    public void row(List<@Nullable Object> values) {
        List<String> cells = new ArrayList<>();
        for (Object value : values) {
            if (value instanceof Number) {
                numeric.set(cells.size());
            }
            boolean fractional = value instanceof Double
                    || value instanceof Float
                    || (value instanceof BigDecimal decimal && decimal.scale() > 0);
            cells.add(
                    fractional && value instanceof Number number
                            ? Numbers.text(number.doubleValue())
                            : Objects.toString(value, "").replace('\n', ' '));
        }
        rows.add(cells);
    }

    @Override
    public void finish() {
        int[] widths = widths();
        print(rows.get(0), widths);
        print(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths);
        rows.subList(1, rows.size()).forEach(row -> print(row, widths));
    }

    private int[] widths() {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
                .toArray();
        int room = WIDTH - GAP.length() * (widths.length - 1);
        int widest = IntStream.iterate(WIDTH, limit -> limit > NARROWEST_WRAP, limit -> limit - 1)
                .filter(limit -> Arrays.stream(widths)
                                .map(width -> Math.min(width, limit))
                                .sum()
                        <= room)
                .findFirst()
                .orElse(NARROWEST_WRAP);
        return Arrays.stream(widths).map(width -> Math.min(width, widest)).toArray();
    }

    private void print(List<String> row, int[] widths) {
        List<List<String>> cells = IntStream.range(0, widths.length)
                .mapToObj(i -> row.get(i).length() <= widths[i]
                        ? List.of(row.get(i))
                        : WordUtils.wrap(row.get(i), widths[i], "\n", true)
                                .lines()
                                .toList())
                .toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int line = 0; line < height; line++) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = line < cells.get(i).size() ? cells.get(i).get(line) : "";
                String padding = " ".repeat(widths[i] - cell.length());
                text.append(numeric.get(i) ? padding + cell : cell + padding).append(GAP);
            }
            console.print(text.toString().stripTrailing());
        }
    }
}
