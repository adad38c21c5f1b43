package org.thermobank.job.importing;

import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Covariance;
import org.thermobank.data.Fit;
import org.thermobank.data.FitResult;
import org.thermobank.data.Isotherm;
import org.thermobank.data.Parameter;
import org.thermobank.data.Source;
import org.thermobank.data.Species;
import org.thermobank.data.Statistics;
import org.thermobank.data.ValidRange;
import org.thermobank.data.Version;
import org.thermobank.format.Document;
import org.thermobank.format.PublishedFit;
import org.thermobank.job.ComponentResolver;
import org.thermobank.job.Definitions;
import org.thermobank.job.Digest;
import org.thermobank.model.ModelInfo;
import org.thermobank.model.Parameters;
import org.thermobank.model.Predictor;
import org.thermobank.modelling.FittableModel;
import org.thermobank.modelling.Lineage;
import org.thermobank.modelling.ModelRegistry;
import org.thermobank.store.Session;
import org.thermobank.store.repository.CurrentVersion;
import org.thermobank.store.repository.Definition;
import org.thermobank.store.repository.VersionPoints;

/** Adds the published parameters and the standing fits of one file. */
final class FitImport {
    private final Session session;
    private final ImportTally tally;
    private final ComponentResolver resolver;
    private final Definitions definitions;
    private final Set<List<Object>> seen = new HashSet<>();

    FitImport(Session session, ImportTally tally) {
        this.session = session;
        this.tally = tally;
        resolver = new ComponentResolver(session);
        definitions = new Definitions(session, resolver);
    }

    void run(Document document, SourceImport sources) {
        document.published()
                .forEach(record -> at(
                        record.place(),
                        () -> add(record.item(), sources.store(record.item().source()))));
        document.fits()
                .forEach(request -> at(request.place(), () -> {
                    Definition definition = definitions.of(request.item());
                    if (definition.id() != definitions.save(definition).id()) {
                        tally.fits++;
                    }
                }));
    }

    private static void at(String place, Runnable work) {
        try {
            work.run();
        } catch (BadInputException e) {
            throw e.at(place);
        }
    }

    private void add(PublishedFit record, Source source) {
        FittableModel model = ModelRegistry.named(record.model());
        List<Component> given = resolver.find(record.components());
        check(record, model, given);
        Isotherm isotherm = record.isotherm();
        Definition definition = definitions.save(definitions.orStored(new Definition(
                0,
                model.info().name(),
                definitions.system(model, given),
                Fit.Origin.PUBLISHED,
                source.key(),
                record.objective(),
                null,
                isotherm != null,
                false)));
        FitResult result = result(record, model, ComponentResolver.names(given), definition.components());
        String fingerprint = fingerprint(result, record.constantsSource());

        if (!seen.add(List.of(definition.id(), String.valueOf(isotherm)))) {
            throw new BadInputException(
                    "an earlier row has this model, system and source. Give each its isotherm, or a source name of its own.");
        }
        Optional<CurrentVersion> current = session.fits().currentVersions(List.of(definition)).stream()
                .filter(found -> Objects.equals(found.fit().isotherm(), isotherm))
                .findFirst();
        if (current.isPresent() && isKnown(current.get(), fingerprint)) {
            return;
        }

        List<Component> components = resolver.find(definition.components());
        List<Version> parents = record.parameters().isEmpty()
                ? List.of()
                : definitions.parents(
                        model,
                        components,
                        definition.options(),
                        isotherm,
                        List.of(source.key(), record.constantsSource()),
                        true);
        List<Species> species = Lineage.species(
                ComponentResolver.species(
                        model,
                        components.stream()
                                .map(component -> preferring(component, record.constantsSource()))
                                .toList()),
                parents);
        Fit fit =
                current.map(CurrentVersion::fit).orElseGet(() -> session.fits().addFit(definition, isotherm));
        Version version = session.versions()
                .add(
                        new Version(
                                0,
                                fit,
                                current.map(CurrentVersion::number).orElse(0) + 1,
                                Instant.now(),
                                current.isEmpty() ? "published" : "published values imported again, changed",
                                model.info().revision(),
                                result,
                                species,
                                parents),
                        fingerprint,
                        VersionPoints.NONE);
        if (result.unusable() == null) {
            // Refuses a record that lacks a parameter or a constant.
            Predictor.of(
                    model,
                    definition.components(),
                    Lineage.species(ComponentResolver.species(model, components, model.limits()), List.of(version)),
                    List.of(version),
                    Parameters.NONE);
        }
        tally.fits++;
    }

    /** Tells whether a stored record has had these values, and warns wherever they are not simply its current ones. */
    private boolean isKnown(CurrentVersion current, String fingerprint) {
        Fit fit = current.fit();
        boolean known = session.versions().fingerprints(fit).containsValue(fingerprint);
        if (!known) {
            tally.warnings.add(fit.source() + " now has other parameters of " + fit.title() + ". They are version "
                    + (current.number() + 1) + " of fit " + fit.id() + ", and are in use.");
        } else if (!current.fingerprint().equals(fingerprint)) {
            tally.warnings.add("these parameters of " + fit.title() + " are an earlier version of fit " + fit.id()
                    + ", and the later one stays in use.");
        }
        return known;
    }

    private void check(PublishedFit record, FittableModel model, List<Component> given) {
        ModelInfo info = model.info();
        if (!Definitions.arranged(model, given).equals(given)) {
            throw new BadInputException(
                    "write the solvent first, since the parameters refer to the components by position.");
        }
        if (info.scope() == (record.isotherm() == null ? ModelInfo.Scope.ISOTHERMAL : ModelInfo.Scope.OVERALL)) {
            throw new BadInputException("parameters of " + info.name()
                    + (record.isotherm() == null
                            ? " belong to an isotherm. Give its temperature."
                            : " hold at all temperatures. Leave T empty."));
        }
        List<String> known = model.parameterNames(given.size());
        for (String name : record.parameters().keySet()) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        info.name() + " has no parameter " + name + ". It has " + String.join(", ", known) + ".");
            }
        }
        if (!record.constantsSource().equals(record.source().key())
                && session.sources().byKey(record.constantsSource()).isEmpty()) {
            throw new BadInputException("unknown source of constants \"" + record.constantsSource() + "\".");
        }
    }

    private static FitResult result(PublishedFit record, FittableModel model, List<String> given, List<String> order) {
        Parameters printed = new Parameters(record.parameters());
        Parameters ordered = printed.values().isEmpty()
                ? printed
                : model.reorder(printed, order.stream().map(given::indexOf).toList());
        List<Parameter> parameters = ordered.values().entrySet().stream()
                .map(entry -> new Parameter(entry.getKey(), entry.getValue(), null, Parameter.Status.FIXED))
                .toList();
        Map<String, Double> aads = new HashMap<>();
        record.aadByComponent().forEach((position, aad) -> aads.put(given.get(position), aad));
        Double aad = record.aadPercent();
        if (aad == null && !aads.isEmpty()) {
            aad = new TreeMap<>(aads).values().stream().collect(Collectors.averagingDouble(Double::doubleValue));
        }
        return new FitResult(
                parameters,
                Covariance.NONE,
                new Statistics(record.points(), aad, null, null, aads, null),
                new ValidRange(record.temperatures(), record.pressures(), Map.of()),
                record.unusable(),
                Stream.ofNullable(record.note()).toList());
    }

    private static String fingerprint(FitResult result, String constantsSource) {
        Digest digest = new Digest()
                .add(constantsSource)
                .add(result.unusable())
                .add(result.parameters().stream().collect(Collectors.toMap(Parameter::name, Parameter::estimate)))
                .add(String.valueOf(result.statistics().points()))
                .add(result.statistics().aadPercent())
                .add(result.statistics().aadByComponent());
        Stream.of(result.range().temperatures(), result.range().pressures())
                .forEach(range -> digest.add(range == null ? List.of() : List.of(range.min(), range.max())));
        return digest.hex();
    }

    /** Returns the component as if a source's constants were preferred, where it has them. */
    private static Component preferring(Component component, String source) {
        Map<ConstantKind, Long> own = new EnumMap<>(ConstantKind.class);
        component.constantSets().stream()
                .filter(set -> set.source().key().equals(source))
                .forEach(set -> own.put(set.kind(), set.id()));
        return new Component(
                component.id(),
                component.identity(),
                component.formulaMass(),
                component.constantSets().stream()
                        .map(set -> new ConstantSet(
                                set.id(),
                                set.kind(),
                                set.amounts(),
                                set.source(),
                                set.method(),
                                set.note(),
                                own.containsKey(set.kind()) ? own.get(set.kind()) == set.id() : set.preferred(),
                                set.fitId()))
                        .toList());
    }
}
