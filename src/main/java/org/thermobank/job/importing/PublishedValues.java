package org.thermobank.job.importing;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Covariance;
import org.thermobank.data.FitResult;
import org.thermobank.data.PaperFit;
import org.thermobank.data.Parameter;
import org.thermobank.data.Scatter;
import org.thermobank.data.Statistics;
import org.thermobank.data.ValidRange;
import org.thermobank.format.PublishedFit;
import org.thermobank.job.Digest;
import org.thermobank.model.Parameters;
import org.thermobank.modelling.FittableModel;

/** Turns a row of published parameters into the parts of a version. */
final class PublishedValues {
    private PublishedValues() {}

    static FitResult result(PublishedFit record, FittableModel model, List<String> given, List<String> order) {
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
                new Statistics(
                        record.points(),
                        aad,
                        null,
                        null,
                        aads,
                        null,
                        new Scatter(
                                record.papers().stream().map(PaperFit::named).toList(), null)),
                new ValidRange(record.temperatures(), record.pressures(), Map.of()),
                record.unusable(),
                Stream.ofNullable(record.note()).flatMap(String::lines).toList());
    }

    static String fingerprint(FitResult result, String constantsSource) {
        Digest digest = new Digest()
                .add(constantsSource)
                .add(result.unusable())
                .add(result.parameters().stream().collect(Collectors.toMap(Parameter::name, Parameter::estimate)))
                .add(String.valueOf(result.statistics().points()))
                .add(result.statistics().aadPercent())
                .add(result.statistics().aadByComponent());
        Stream.of(result.range().temperatures(), result.range().pressures())
                .forEach(range -> digest.add(range == null ? List.of() : List.of(range.min(), range.max())));
        result.statistics().scatter().papers().forEach(paper -> digest.add(paper.source()));
        return digest.hex();
    }

    /** Returns the component as if a source's constants were preferred, where it has them. */
    static Component preferring(Component component, String source) {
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
