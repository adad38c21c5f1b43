package org.thermobank.format.table.rows;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.format.table.header.Column;
import org.thermobank.format.table.header.Header;
import org.thermobank.format.table.header.Heading;
import org.thermobank.format.table.header.HeadingSyntax;
import org.thermobank.format.table.header.NumberStyle;
import org.thermobank.format.table.header.Role;
import org.thermobank.format.table.header.Settings;
import org.thermobank.format.table.header.TableKind;
import org.thermobank.format.table.sheet.Limit;
import org.thermobank.format.table.sheet.PlacedException;
import org.thermobank.format.table.sheet.Row;
import org.thermobank.format.table.sheet.Sheet;
import org.thermobank.property.Dimension;

/** A sheet with its header and settings understood. */
public final class Table {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("(?s)#(N/A|DIV/0!|VALUE!|REF!|NAME\\?|NUM!).*");
    private static final Pattern RULE = Pattern.compile("[-–—=_]+");
    private static final Pattern PARAMETER_NAME = Pattern.compile("\\p{L}[\\p{L}\\d_.'*]{0,39}");

    private final Sheet sheet;
    private final Header header;
    private final Settings settings;
    private final TableKind kind;
    private final NumberStyle numbers;
    private final List<Column> columns = new ArrayList<>();
    private final Map<Role, Column> firstByRole = new EnumMap<>(Role.class);
    private final Set<Integer> ignored = new HashSet<>();
    private final List<String> titles = new ArrayList<>();

    public Table(Sheet sheet, Header header, Settings settings, FileContents contents) {
        this.sheet = sheet;
        this.header = header;
        this.settings = settings;
        List<String> remarks = readComments();
        kind = Objects.requireNonNullElseGet(
                settings.parse(Role.TABLE, TableKind::named), () -> TableKind.of(header.row()));
        numbers = Objects.requireNonNullElseGet(
                settings.parse(Role.DECIMAL, decimal -> new NumberStyle(decimal, sheet.delimiter())),
                () -> new NumberStyle(null, sheet.delimiter()));
        if (kind != TableKind.EXPORTED_POINTS) {
            PlacedException.run(place(), () -> readHeadings(remarks));
            observeNumbers();
        }
        contents.remark(place() + ": header of a table of " + kind.label() + ", with " + numbers.describe());
        settings.describe().forEach(contents::remark);
        remarks.forEach(contents::remark);
    }

    private List<String> readComments() {
        List<String> remarks = new ArrayList<>();
        sheet.rows()
                .get()
                .filter(row -> row.isComment() || row.line() < header.row().line())
                .forEach(row -> PlacedException.run(sheet.place(row), () -> {
                    String text = Settings.text(row, sheet.delimiter());
                    if (SPREADSHEET_ERROR.matcher(text).matches()) {
                        throw new BadInputException(
                                "the line starts with a spreadsheet's error value. Correct or remove it.");
                    }
                    if (!row.isComment()
                            && row.filled().count() > 1
                            && row.filled().allMatch(NumberStyle::looksLikeNumber)) {
                        throw new BadInputException(
                                "these numbers stand above the header. Move the header to the top.");
                    }
                    boolean late = row.line() > header.lastLine();
                    if (!row.isComment() || !settings.read(text, sheet.delimiter(), sheet.place(row), late)) {
                        titles.add(text);
                        Limit.COMMENTS.check(titles.size());
                        remarks.add("line " + row.line() + " is a " + (row.isComment() ? "comment" : "title")
                                + ", not read");
                    }
                }));
        return remarks;
    }

    private void readHeadings(List<String> remarks) {
        List<String> unwanted = Entry.split(Objects.requireNonNullElse(settings.get(Role.IGNORE), ""));
        Set<List<Object>> seen = new HashSet<>();
        for (int i = 0; i < Math.min(header.row().cells().size() + unwanted.size(), Limit.COLUMNS.max()); i++) {
            String cell = header.row().cell(i);
            if (unwanted.contains(String.valueOf(i + 1)) || unwanted.stream().anyMatch(cell::equalsIgnoreCase)) {
                ignored.add(i);
                remarks.add("column " + (i + 1) + ", \"" + cell + "\": ignored");
            } else if (!cell.isEmpty()) {
                Heading heading = heading(cell);
                String name = heading.role() == Role.PARAMETER ? cell : heading.target();
                if (!seen.add(List.of(
                                heading.role(),
                                Optional.ofNullable(heading.property()),
                                name,
                                Optional.ofNullable(heading.temperature())))
                        && !heading.role().isUncertainty()) {
                    throw new BadInputException("\"" + cell + "\" repeats an earlier column. Put its values on rows of"
                            + " their own, or leave it out with --ignore " + (i + 1) + ".");
                }
                columns.add(new Column(i, heading));
                firstByRole.putIfAbsent(heading.role(), new Column(i, heading));
                remarks.add("column " + (i + 1) + ", \"" + cell + "\": " + heading.describe());
            }
        }
    }

    private Heading heading(String cell) {
        Heading parsed = HeadingSyntax.parse(cell);
        Heading heading = parsed != null && kind == TableKind.MEASUREMENTS ? parsed.amongMeasurements() : parsed;
        if (heading != null
                && kind.roles().contains(heading.role())
                && (heading.temperature() == null || kind == TableKind.MEASUREMENTS)) {
            return heading;
        }
        if (NumberStyle.looksLikeNumber(cell)) {
            throw new BadInputException("\"" + cell + "\" has no unit. If it is the column's temperature, write " + cell
                    + " K or " + cell + " °C.");
        }
        if (kind == TableKind.PUBLISHED_PARAMETERS
                && PARAMETER_NAME.matcher(cell).matches()) {
            return new Heading(cell, Role.PARAMETER, null, "", 0, "", null);
        }
        throw new BadInputException("\"" + cell + "\" is not a column of a table of " + kind.label()
                + ". Write headers such as " + kind.example() + "; or leave it out with --ignore \"" + cell + "\".");
    }

    private void observeNumbers() {
        List<Column> numeric =
                columns.stream().filter(column -> !column.role().isText()).toList();
        data().forEach(row -> numeric.stream()
                .filter(column -> !row.typed().contains(column.index()))
                .forEach(column -> numbers.observe(row.cell(column.index()))));
    }

    /** Returns the rows below the header, without comments, rules of dashes and repeats of the header. */
    private Stream<Row> data() {
        List<String> headings = header.row().filled().toList();
        return sheet.rows()
                .get()
                .filter(row -> row.line() > header.lastLine()
                        && !row.isComment()
                        && !row.filled().allMatch(cell -> RULE.matcher(cell).matches())
                        && !(row.cell(0).equals(header.row().cell(0))
                                && row.filled().toList().equals(headings)));
    }

    /** Hands over each row of data. An error is reported at the row's line. */
    public void forEach(Consumer<Entry> action) {
        Iterator<Row> rows = data().iterator();
        if (!rows.hasNext()) {
            throw new BadInputException(place() + ": there are no rows below the header.");
        }
        rows.forEachRemaining(row -> PlacedException.run(sheet.place(row), () -> {
            checkWidth(row);
            action.accept(new Entry(this, row, sheet.place(row)));
        }));
    }

    private void checkWidth(Row row) {
        int width = row.width();
        Limit.COLUMNS.check(width);
        for (int i = 0; i < width; i++) {
            if (header.row().cell(i).isEmpty() && !row.cell(i).isEmpty() && !ignored.contains(i)) {
                boolean split = sheet.delimiter() == ','
                        && row.typed().isEmpty()
                        && i >= header.row().width();
                throw new BadInputException("column " + (i + 1) + " holds \"" + row.cell(i) + "\" but has no header. "
                        + (split ? "Put quotes around a cell with a comma in it, give" : "Give")
                        + " the column a header, or leave it out with --ignore " + (i + 1) + ".");
            }
        }
        if (sheet.delimiter() == ' ' && width < header.row().width()) {
            throw new BadInputException("a cell is missing, and spaces do not show which. Write - for an empty cell.");
        }
    }

    public TableKind kind() {
        return kind;
    }

    public Settings settings() {
        return settings;
    }

    NumberStyle numbers() {
        return numbers;
    }

    public Row header() {
        return header.row();
    }

    /** Returns the titles and comments that set nothing. */
    public List<String> titles() {
        return titles;
    }

    /** Returns the place of the header. */
    public String place() {
        return sheet.place(header.row());
    }

    public List<Column> columns(Predicate<Role> wanted) {
        return columns.stream().filter(column -> wanted.test(column.role())).toList();
    }

    public @Nullable Column column(Role role) {
        return firstByRole.get(role);
    }

    /** Returns a column with its unit, which must be of this dimension; null if the table lacks the column. */
    public @Nullable UnitColumn column(Role role, Dimension dimension) {
        Column column = column(role);
        return column == null ? null : PlacedException.call(place(), () -> new UnitColumn(column, dimension));
    }

    /** Returns a setting that is a number with its unit, in the SI unit. */
    public @Nullable Double amount(Role role, Dimension dimension) {
        return settings.parse(role, text -> {
            String number = text.replaceFirst("(?<![eE])[\\s\\h]*+(?![eE][+-]?\\d)[\\p{L}°º˚℃/(\\[].*", "");
            return dimension.parse(
                    NumberStyle.looksLikeNumber(number) && number.contains(",")
                            ? numbers.read(number, false) + text.substring(number.length())
                            : text);
        });
    }
}
