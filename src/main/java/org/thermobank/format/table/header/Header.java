package org.thermobank.format.table.header;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.format.table.sheet.Limit;
import org.thermobank.format.table.sheet.Row;
import org.thermobank.format.table.sheet.Sheet;
import org.thermobank.property.PropertyTable;

/**
 * The header of a sheet, found among its titles and comments.
 *
 * @param row its cells, joined if it has a second line with units or temperatures
 * @param lastLine the line after which the data start
 * @param score how much of it is known
 */
public record Header(Row row, long lastLine, int score) {
    /** The score of two known cells, which a title seldom reaches. */
    public static final int SURE = 4;

    private static final int LINES_SEARCHED = 50;

    /** Returns the line that looks most like a header, before the numbers begin; null if none does. */
    public static @Nullable Header find(Sheet sheet) {
        Header best = null;
        Row above = null;
        Iterator<Row> rows = sheet.rows().get().iterator();
        for (int searched = 0; searched < LINES_SEARCHED && hasNext(rows, best); ) {
            Row row = rows.next();
            if (row.isComment()) {
                continue;
            }
            searched++;
            Row wide = above == null ? null : HeaderLines.joinBareTemperatures(above, row);
            if (wide != null) {
                return better(best, wide, row.line());
            }
            if (best != null && best.score >= SURE && row.filled().anyMatch(NumberStyle::looksLikeNumber)) {
                break;
            }
            if (row.width() <= Limit.COLUMNS.max()) {
                best = better(best, row, row.line());
                best = above != null
                                && above.filled().anyMatch(cell -> scoreCell(cell) > 1)
                                && HeaderLines.continues(above, row)
                        ? better(best, HeaderLines.join(above, row), row.line())
                        : best;
                above = row;
            }
        }
        return best;
    }

    /** Returns the score of a sheet's header, or 0 if it has none or cannot be read this way. */
    public static int score(Sheet sheet) {
        try {
            Header header = find(sheet);
            return header == null ? 0 : header.score;
        } catch (BadInputException e) {
            return 0;
        }
    }

    /** A fault below a header is reported when the data are read. */
    private static boolean hasNext(Iterator<Row> rows, @Nullable Header found) {
        try {
            return rows.hasNext();
        } catch (BadInputException e) {
            if (found == null) {
                throw e;
            }
            return false;
        }
    }

    private static @Nullable Header better(@Nullable Header best, Row row, long lastLine) {
        int score = row.filled().mapToInt(Header::scoreCell).sum();
        boolean longer = best != null && score == best.score && row.line() != lastLine;
        return longer || score > (best == null ? 0 : best.score) ? new Header(row, lastLine, score) : best;
    }

    private static int scoreCell(String cell) {
        try {
            Heading heading = HeadingSyntax.parse(cell);
            if (heading == null) {
                return 0;
            }
            return heading.unit().isEmpty() ? 2 : PropertyTable.isUnit(heading.unit()) ? 3 : 1;
        } catch (BadInputException e) {
            return 2;
        }
    }
}
