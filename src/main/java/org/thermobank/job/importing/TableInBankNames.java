package org.thermobank.job.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.DataSet;
import org.thermobank.data.Identity;
import org.thermobank.data.Source;
import org.thermobank.format.ComponentEntry;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.job.ComponentResolver;
import org.thermobank.store.Session;
import org.thermobank.store.repository.ComponentRepository;

/** What a table holds, under the names that the bank has for its components and sources. Nothing is stored to find them. */
final class TableInBankNames {
    private final Session session;
    private final Document document;
    private final Map<String, Optional<Component>> components = new HashMap<>();

    TableInBankNames(Session session, Document document) {
        this.session = session;
        this.document = document;
        ComponentRepository stored = session.components();
        for (Located<ComponentEntry> entry : document.components()) {
            Identity identity = entry.item().identity();
            components.put(
                    identity.name(),
                    stored.byName(identity.name())
                            .or(() -> Optional.ofNullable(identity.cas())
                                    .flatMap(cas -> stored.byCas(cas).stream().findFirst()))
                            .or(() -> Optional.ofNullable(identity.inchiKey())
                                    .flatMap(key ->
                                            stored.byInchiKey(key).stream().findFirst()))
                            .or(() -> lookUp(identity.name())));
        }
    }

    /** A name that is ambiguous or malformed is reported when the table is stored. */
    private Optional<Component> lookUp(String name) {
        try {
            return new ComponentResolver(session).lookUp(name);
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    List<String> names(List<String> given) {
        return given.stream()
                .map(name -> components
                        .computeIfAbsent(name, this::lookUp)
                        .map(Component::name)
                        .orElse(name))
                .toList();
    }

    Source source(Source given) {
        return session.sources().byKeyInAnyCase(given.key()).orElse(given);
    }

    List<DataSet> dataSets() {
        return document.dataSets().stream()
                .map(Located::item)
                .map(data -> {
                    List<String> names = names(data.series().components());
                    return SystemImport.reordered(data, source(data.series().source()), names, names);
                })
                .toList();
    }

    /** Returns what the table says of each component, by the bank's name. */
    Map<String, List<ComponentEntry>> entries() {
        return document.components().stream()
                .map(Located::item)
                .collect(Collectors.groupingBy(
                        entry -> names(List.of(entry.identity().name())).get(0)));
    }
}
