package org.thermobank.store.database;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Projection pushdown, which H2 lacks: it works out every column and join of a view for every row, whatever the query uses. Over millions of points that
 * is ten times the work of a count. So {@code v_point} and {@code v_dataset} are replaced by subqueries of just the columns that a query's text names.
 */
final class NarrowViews {

    private static final Pattern USE =
            Pattern.compile("\\b(?:from|join)\\s+(v_point|v_dataset)\\b(?!\\s*\\.)", Pattern.CASE_INSENSITIVE);

    /** What may follow a table that has no alias. */
    private static final Pattern NO_ALIAS = Pattern.compile(
            "\\s*(?:$|[,)]|(?:where|group|having|window|qualify|order|limit|offset|fetch|union|except|intersect|join|inner|left|right|cross|on|using)\\b)",
            Pattern.CASE_INSENSITIVE);

    /** What uses columns without naming them, or would give a view's name another meaning. */
    private static final Pattern UNNAMED = Pattern.compile(
            "\\*\\s*(?:,|from\\b|except\\b)|\\bnatural\\b|\\b(?:v_point|v_dataset)\\s+as\\s*\\(",
            Pattern.CASE_INSENSITIVE);

    private static final String POINT_IN_USE =
            "not exists (select 1 from withdrawn_item w where w.kind = 'point' and w.item_id = p.id)";

    /** A column's name and what it is made from. */
    private static final Map<String, String> OF_BOTH = Map.of(
            "source", "r.source_key",
            "doi", "r.doi",
            "system", "y.name",
            "property", "d.property",
            "phase", "d.phase",
            "unit", "d.unit");

    private static final Map<String, String> OF_POINT = Map.ofEntries(
            Map.entry("point_id", "p.id"),
            Map.entry("temperature_k", "p.temperature_k"),
            Map.entry("pressure_pa", "p.pressure_pa"),
            Map.entry("x1", "p.x1"),
            Map.entry("x2", "p.x2"),
            Map.entry("x3", "p.x3"),
            Map.entry("measured", "p.measured"),
            Map.entry("uncertainty", "p.uncertainty"),
            Map.entry("excluded", "p.exclusion is not null"),
            Map.entry("note", "nullif(concat_ws('; ', p.exclusion, p.note), '')"),
            Map.entry(
                    "component",
                    "(select c.name from system_component m join component c on c.id = m.component_id"
                            + " where m.system_id = d.system_id and m.ordinal = d.subject)"),
            Map.entry("uncertainty_kind", "case when p.uncertainty is not null then d.uncertainty_kind end"));

    private static final Map<String, String> OF_DATA_SET = Map.of(
            "citation", "r.citation",
            "publication_year", "r.publication_year",
            "note", "d.note",
            "file_name", "d.file_name",
            "import_id",
                    "(select i.import_id from import_item i where i.kind = 'dataset' and i.item_id = d.id and not i.repeated)",
            "n_points",
                    "case when d.n_points is null or d.id in (select p.dataset_id from withdrawn_item w join experimental_point p on p.id = w.item_id where w.kind = 'point')"
                            + " then (select count(*) from experimental_point p where p.dataset_id = d.id and "
                            + POINT_IN_USE + ")"
                            + " else cast(d.n_points as bigint) end");

    private NarrowViews() {}

    /** Tells whether a query uses such a view, and names all the columns that it uses. It has blanks for its comments and strings. */
    static boolean apply(String bare) {
        return USE.matcher(bare).find() && !UNNAMED.matcher(bare).find();
    }

    /**
     * Returns a query with the same result.
     *
     * @param setsGone whether any data set is withdrawn, in the snapshot that the query will see
     * @param pointsGone the same for single points
     */
    static String in(String query, String bare, boolean setsGone, boolean pointsGone) {
        Set<String> words = Pattern.compile("\\W+")
                .splitAsStream(query.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        StringBuilder narrow = new StringBuilder();
        int done = 0;
        for (Matcher use = USE.matcher(bare); use.find(); done = use.end()) {
            String view = use.group(1).toLowerCase(Locale.ROOT);
            narrow.append(query, done, use.start(1))
                    .append(subquery(view.equals("v_point"), words, setsGone, pointsGone))
                    .append(
                            NO_ALIAS.matcher(bare)
                                            .region(use.end(), bare.length())
                                            .lookingAt()
                                    ? " " + view
                                    : "");
        }
        return narrow.append(query, done, query.length()).toString();
    }

    /** Every data set has its source and its system, so a join that gives no column changes nothing. */
    private static String subquery(boolean ofPoints, Set<String> words, boolean setsGone, boolean pointsGone) {
        String columns = Stream.of(OF_BOTH, ofPoints ? OF_POINT : OF_DATA_SET)
                .flatMap(some -> some.entrySet().stream())
                .filter(column -> words.contains(column.getKey()))
                .map(column -> ", " + column.getValue() + " as " + column.getKey())
                .sorted()
                .collect(Collectors.joining());
        return "(select d.id as dataset_id" + columns + " from dataset d"
                + (columns.contains(", y.") ? " join chemical_system y on y.id = d.system_id" : "")
                + (columns.contains(", r.") ? " join source r on r.id = d.source_id" : "")
                + (ofPoints ? " join experimental_point p on p.dataset_id = d.id" : "")
                + " where "
                + (setsGone
                        ? "not exists (select 1 from withdrawn_item w where w.kind = 'dataset' and w.item_id = d.id)"
                        : "true")
                + (ofPoints && pointsGone ? " and " + POINT_IN_USE : "")
                + ")";
    }
}
