package org.thermobank.store.fits;

import static org.thermobank.store.schema.Tables.FIT_VERSION;
import static org.thermobank.store.schema.Tables.INTERACTION_PARAMETER;
import static org.thermobank.store.schema.Tables.VERSION_COMPONENT;
import static org.thermobank.store.schema.Tables.VERSION_CONSTANT;
import static org.thermobank.store.schema.Tables.VERSION_PAPER;
import static org.thermobank.store.schema.Tables.VERSION_PARENT;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Words;
import org.thermobank.data.Constant;
import org.thermobank.data.FitResult;
import org.thermobank.data.Interval;
import org.thermobank.data.PaperFit;
import org.thermobank.data.Parameter;
import org.thermobank.data.Scatter;
import org.thermobank.data.Species;
import org.thermobank.data.Statistics;
import org.thermobank.data.ValidRange;
import org.thermobank.data.Version;
import org.thermobank.store.repository.Batch;

/** Writes {@link Version}s with one batch a table. {@link VersionReader} is the reverse. */
final class VersionWriter {
    private final Batch versions = new Batch(
            FIT_VERSION,
            FIT_VERSION.FIT_ID,
            FIT_VERSION.VERSION,
            FIT_VERSION.CREATED_AT,
            FIT_VERSION.REASON,
            FIT_VERSION.MODEL_REVISION,
            FIT_VERSION.FINGERPRINT,
            FIT_VERSION.ROUND_NUMBER,
            FIT_VERSION.N_POINTS,
            FIT_VERSION.AAD_PERCENT,
            FIT_VERSION.BIAS_PERCENT,
            FIT_VERSION.MAX_DEVIATION_PERCENT,
            FIT_VERSION.STOP_REASON,
            FIT_VERSION.DEVIATION_SCALE,
            FIT_VERSION.AAD_TEMPERATURE_K,
            FIT_VERSION.AAD_Y,
            FIT_VERSION.T_MIN_K,
            FIT_VERSION.T_MAX_K,
            FIT_VERSION.P_MIN_PA,
            FIT_VERSION.P_MAX_PA,
            FIT_VERSION.UNUSABLE,
            FIT_VERSION.NOTE);
    private final Batch parameters = new Batch(
            INTERACTION_PARAMETER,
            INTERACTION_PARAMETER.VERSION_ID,
            INTERACTION_PARAMETER.ORDINAL,
            INTERACTION_PARAMETER.PARAMETER,
            INTERACTION_PARAMETER.ESTIMATE,
            INTERACTION_PARAMETER.STD_ERROR,
            INTERACTION_PARAMETER.STATUS,
            INTERACTION_PARAMETER.COVARIANCES);
    private final Batch papers = new Batch(
            VERSION_PAPER,
            VERSION_PAPER.VERSION_ID,
            VERSION_PAPER.SOURCE_KEY,
            VERSION_PAPER.DOI,
            VERSION_PAPER.N_POINTS,
            VERSION_PAPER.BIAS,
            VERSION_PAPER.RMS,
            VERSION_PAPER.SET_ASIDE);
    private final Batch constants = new Batch(
            VERSION_CONSTANT,
            VERSION_CONSTANT.VERSION_ID,
            VERSION_CONSTANT.ORDINAL,
            VERSION_CONSTANT.QUANTITY,
            VERSION_CONSTANT.AMOUNT,
            VERSION_CONSTANT.SET_ID);
    private final Batch figures = new Batch(
            VERSION_COMPONENT,
            VERSION_COMPONENT.VERSION_ID,
            VERSION_COMPONENT.ORDINAL,
            VERSION_COMPONENT.AAD_PERCENT,
            VERSION_COMPONENT.X_MIN,
            VERSION_COMPONENT.X_MAX);
    private final Batch parents = new Batch(VERSION_PARENT, VERSION_PARENT.VERSION_ID, VERSION_PARENT.PARENT_ID);

    private VersionWriter() {}

    /** Returns the ids that they have got, in order. */
    static List<Long> write(DSLContext sql, List<NewVersion> all) {
        VersionWriter writer = new VersionWriter();
        all.forEach(writer::addVersion);
        List<Long> ids = writer.versions.executeForIds(sql);
        for (int i = 0; i < all.size(); i++) {
            long id = ids.get(i);
            Version version = all.get(i).version();
            writer.addParameters(id, version.result());
            writer.addSpecies(id, version);
            writer.addPapers(id, version.statistics().scatter());
            version.parents().forEach(parent -> writer.parents.add(id, parent.id()));
        }
        List.of(writer.parameters, writer.constants, writer.figures, writer.papers, writer.parents)
                .forEach(batch -> batch.execute(sql));
        return ids;
    }

    private void addVersion(NewVersion one) {
        Version version = one.version();
        FitResult result = version.result();
        Statistics statistics = result.statistics();
        ValidRange range = result.range();
        versions.add(
                version.fit().id(),
                version.number(),
                version.createdAt().atOffset(ZoneOffset.UTC),
                version.reason(),
                version.modelRevision(),
                one.fingerprint(),
                one.round(),
                statistics.points(),
                statistics.aadPercent(),
                statistics.biasPercent(),
                statistics.maxDeviationPercent(),
                statistics.stopReason(),
                statistics.scatter().scale(),
                statistics.aadTemperature(),
                statistics.aadVapor(),
                min(range.temperatures()),
                max(range.temperatures()),
                min(range.pressures()),
                max(range.pressures()),
                result.unusable(),
                result.notes().isEmpty() ? null : String.join("\n", result.notes()));
    }

    private void addParameters(long id, FitResult result) {
        List<Integer> covaried = new ArrayList<>();
        int ordinal = 1;
        for (Parameter parameter : result.parameters()) {
            int row = result.covariance().names().indexOf(parameter.name());
            if (row >= 0) {
                covaried.add(row);
            }
            parameters.add(
                    id,
                    ordinal++,
                    parameter.name(),
                    parameter.estimate(),
                    parameter.standardError(),
                    Words.of(parameter.status()),
                    row < 0
                            ? null
                            : covaried.stream()
                                    .map(column -> result.covariance().get(row, column))
                                    .toArray(Double[]::new));
        }
    }

    private void addPapers(long id, Scatter scatter) {
        for (PaperFit paper : scatter.papers()) {
            boolean named = paper.points() == 0;
            papers.add(
                    id,
                    paper.source(),
                    paper.doi(),
                    named ? null : paper.points(),
                    named ? null : paper.bias(),
                    named ? null : paper.rms(),
                    paper.setAside());
        }
    }

    private void addSpecies(long id, Version version) {
        int ordinal = 1;
        for (Species species : version.species()) {
            for (Constant constant : species.constants().values()) {
                constants.add(id, ordinal, constant.quantity().key(), constant.amount(), constant.setId());
            }
            Double aad = version.statistics().aadByComponent().get(species.name());
            Interval fractions = version.result().range().fractions().get(species.name());
            if (aad != null || fractions != null) {
                figures.add(id, ordinal, aad, min(fractions), max(fractions));
            }
            ordinal++;
        }
    }

    private static @Nullable Double min(@Nullable Interval interval) {
        return interval == null ? null : interval.min();
    }

    private static @Nullable Double max(@Nullable Interval interval) {
        return interval == null ? null : interval.max();
    }
}
