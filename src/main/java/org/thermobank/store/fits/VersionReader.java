package org.thermobank.store.fits;

import static java.util.Objects.requireNonNull;
import static org.thermobank.store.schema.Tables.CONSTANT_SET;
import static org.thermobank.store.schema.Tables.FIT;
import static org.thermobank.store.schema.Tables.FIT_VERSION;
import static org.thermobank.store.schema.Tables.INTERACTION_PARAMETER;
import static org.thermobank.store.schema.Tables.SOURCE;
import static org.thermobank.store.schema.Tables.VERSION_COMPONENT;
import static org.thermobank.store.schema.Tables.VERSION_CONSTANT;
import static org.thermobank.store.schema.Tables.VERSION_PAPER;
import static org.thermobank.store.schema.Tables.VERSION_PARENT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.TableField;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Words;
import org.thermobank.data.Constant;
import org.thermobank.data.Covariance;
import org.thermobank.data.Fit;
import org.thermobank.data.FitResult;
import org.thermobank.data.Interval;
import org.thermobank.data.PaperFit;
import org.thermobank.data.Parameter;
import org.thermobank.data.Quantity;
import org.thermobank.data.Scatter;
import org.thermobank.data.Species;
import org.thermobank.data.Statistics;
import org.thermobank.data.ValidRange;
import org.thermobank.data.Version;
import org.thermobank.store.repository.FormerMerges;

/** Reads some versions with one query a table. */
final class VersionReader {
    private final DSLContext sql;
    private final FitRepository fits;
    private final List<Long> ids;
    private final Map<Long, ? extends List<Record>> parameters;

    private final Map<Long, ? extends List<Record>> figures;
    private final Map<Long, ? extends List<Record>> papers;
    private final Map<Long, ? extends List<Record>> constants;

    VersionReader(DSLContext sql, FitRepository fits, List<Long> ids) {
        this.sql = sql;
        this.fits = fits;
        this.ids = ids;
        parameters = rows(INTERACTION_PARAMETER.VERSION_ID, INTERACTION_PARAMETER.ORDINAL);

        figures = rows(VERSION_COMPONENT.VERSION_ID, VERSION_COMPONENT.ORDINAL);
        papers = rows(VERSION_PAPER.VERSION_ID, VERSION_PAPER.SOURCE_KEY);
        constants = sql.select(VERSION_CONSTANT.fields())
                .select(SOURCE.SOURCE_KEY)
                .from(VERSION_CONSTANT)
                .leftJoin(CONSTANT_SET)
                .on(CONSTANT_SET.ID.eq(VERSION_CONSTANT.SET_ID))
                .leftJoin(SOURCE)
                .on(SOURCE.ID.eq(CONSTANT_SET.SOURCE_ID))
                .where(VERSION_CONSTANT.VERSION_ID.in(ids))
                .fetchGroups(VERSION_CONSTANT.VERSION_ID);
    }

    private Map<Long, ? extends List<Record>> rows(TableField<Record, Long> versionId, Field<?> order) {
        return sql.selectFrom(versionId.getTable())
                .where(versionId.in(ids))
                .orderBy(order)
                .fetchGroups(versionId);
    }

    /** Returns the versions in the order of their ids as given, using the function to read those that they build on. */
    List<Version> read(Function<List<Long>, List<Version>> readParents) {
        var rows = sql.select(FIT_VERSION.fields())
                .select(FIT.fields())
                .from(FIT_VERSION)
                .join(FIT)
                .on(FIT.ID.eq(FIT_VERSION.FIT_ID))
                .where(FIT_VERSION.ID.in(ids))
                .fetch();
        Map<Long, Definition> definitions = fits.byIds(rows.intoSet(FIT.DEFINITION_ID)).stream()
                .collect(Collectors.toMap(Definition::id, definition -> definition));
        Map<Long, List<Long>> parentIds = sql.selectFrom(VERSION_PARENT)
                .where(VERSION_PARENT.VERSION_ID.in(ids))
                .orderBy(VERSION_PARENT.PARENT_ID)
                .fetchGroups(VERSION_PARENT.VERSION_ID, VERSION_PARENT.PARENT_ID);
        Map<Long, Version> parents =
                readParents
                        .apply(parentIds.values().stream()
                                .flatMap(List::stream)
                                .distinct()
                                .toList())
                        .stream()
                        .collect(Collectors.toMap(Version::id, parent -> parent));
        Map<Long, Version> versions = new HashMap<>();
        for (Record row : rows) {
            long id = row.get(FIT_VERSION.ID);
            Fit fit = FitRepository.readFit(row, requireNonNull(definitions.get(row.get(FIT.DEFINITION_ID))));
            versions.put(
                    id,
                    new Version(
                            id,
                            fit,
                            row.get(FIT_VERSION.VERSION),
                            row.get(FIT_VERSION.CREATED_AT).toInstant(),
                            row.get(FIT_VERSION.REASON),
                            row.get(FIT_VERSION.MODEL_REVISION),
                            result(row, fit),
                            species(id, fit),
                            parentIds.getOrDefault(id, List.of()).stream()
                                    .map(parent ->
                                            new FormerMerges(sql, fit).rename(requireNonNull(parents.get(parent))))
                                    .toList()));
        }
        return ids.stream().map(id -> requireNonNull(versions.get(id))).toList();
    }

    private FitResult result(Record row, Fit fit) {
        long id = row.get(FIT_VERSION.ID);
        Map<String, Double> aads = new HashMap<>();
        Map<String, Interval> fractions = new HashMap<>();
        for (Record figure : of(figures, id)) {
            String name = fit.components().get(figure.get(VERSION_COMPONENT.ORDINAL) - 1);
            Optional.ofNullable(figure.get(VERSION_COMPONENT.AAD_PERCENT)).ifPresent(aad -> aads.put(name, aad));
            Optional.ofNullable(interval(figure, VERSION_COMPONENT.X_MIN, VERSION_COMPONENT.X_MAX))
                    .ifPresent(range -> fractions.put(name, range));
        }
        List<Parameter> own = of(parameters, id).stream()
                .map(p -> new Parameter(
                        p.get(INTERACTION_PARAMETER.PARAMETER),
                        p.get(INTERACTION_PARAMETER.ESTIMATE),
                        p.get(INTERACTION_PARAMETER.STD_ERROR),
                        Words.parse(Parameter.Status.class, p.get(INTERACTION_PARAMETER.STATUS))))
                .toList();
        String note = row.get(FIT_VERSION.NOTE);
        return new FitResult(
                own,
                covariance(id),
                new Statistics(
                        row.get(FIT_VERSION.N_POINTS),
                        row.get(FIT_VERSION.AAD_PERCENT),
                        row.get(FIT_VERSION.BIAS_PERCENT),
                        row.get(FIT_VERSION.MAX_DEVIATION_PERCENT),
                        aads,
                        row.get(FIT_VERSION.STOP_REASON),
                        new Scatter(papers(id), row.get(FIT_VERSION.DEVIATION_SCALE)),
                        row.get(FIT_VERSION.AAD_TEMPERATURE_K),
                        row.get(FIT_VERSION.AAD_Y)),
                new ValidRange(
                        interval(row, FIT_VERSION.T_MIN_K, FIT_VERSION.T_MAX_K),
                        interval(row, FIT_VERSION.P_MIN_PA, FIT_VERSION.P_MAX_PA),
                        fractions),
                row.get(FIT_VERSION.UNUSABLE),
                note == null ? List.of() : note.lines().toList());
    }

    /** Sorts them here, since databases order text in their own ways. */
    private List<PaperFit> papers(long id) {
        return of(papers, id).stream()
                .map(row -> row.get(VERSION_PAPER.N_POINTS) == null
                        ? PaperFit.named(row.get(VERSION_PAPER.SOURCE_KEY))
                        : new PaperFit(
                                row.get(VERSION_PAPER.SOURCE_KEY),
                                row.get(VERSION_PAPER.DOI),
                                row.get(VERSION_PAPER.N_POINTS),
                                row.get(VERSION_PAPER.BIAS),
                                row.get(VERSION_PAPER.RMS),
                                row.get(VERSION_PAPER.SET_ASIDE)))
                .sorted(Comparator.comparing(PaperFit::source))
                .toList();
    }

    private Covariance covariance(long id) {
        List<Record> rows = of(parameters, id).stream()
                .filter(row -> row.get(INTERACTION_PARAMETER.COVARIANCES) != null)
                .toList();
        List<Double> entries = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.size(); j++) {
                entries.add(rows.get(Math.max(i, j)).get(INTERACTION_PARAMETER.COVARIANCES)[Math.min(i, j)]);
            }
        }
        return new Covariance(
                rows.stream()
                        .map(row -> row.get(INTERACTION_PARAMETER.PARAMETER))
                        .toList(),
                entries);
    }

    private List<Species> species(long id, Fit fit) {
        List<Species> species = new ArrayList<>();
        for (String name : fit.components()) {
            Map<Quantity, Constant> own = new EnumMap<>(Quantity.class);
            for (Record row : of(constants, id)) {
                if (row.get(VERSION_CONSTANT.ORDINAL) == species.size() + 1) {
                    Quantity quantity = Quantity.of(row.get(VERSION_CONSTANT.QUANTITY));
                    own.put(
                            quantity,
                            new Constant(
                                    quantity,
                                    row.get(VERSION_CONSTANT.AMOUNT),
                                    Objects.requireNonNullElse(row.get(SOURCE.SOURCE_KEY), Constant.unlisted(quantity)),
                                    row.get(VERSION_CONSTANT.SET_ID)));
                }
            }
            species.add(new Species(name, own));
        }
        return species;
    }

    private static List<Record> of(Map<Long, ? extends List<Record>> rows, long id) {
        List<Record> found = rows.get(id);
        return found == null ? List.of() : found;
    }

    private static @Nullable Interval interval(Record row, Field<Double> min, Field<Double> max) {
        return row.get(min) == null || row.get(max) == null ? null : new Interval(row.get(min), row.get(max));
    }
}
