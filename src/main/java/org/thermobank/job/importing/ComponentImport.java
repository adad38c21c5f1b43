package org.thermobank.job.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Formula;
import org.thermobank.data.Identity;
import org.thermobank.data.Quantity;
import org.thermobank.data.Source;
import org.thermobank.format.ComponentEntry;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.job.ComponentResolver;
import org.thermobank.store.Session;
import org.thermobank.store.repository.ComponentRepository;

/** Matches the components that one file defines with the bank's, creates the rest, and adds their constants. */
final class ComponentImport {
    private final Session session;
    private final ComponentRepository components;
    private final Document document;
    private final ImportTally tally;
    /** By the name that the file uses. */
    private final Map<String, Component> matched = new HashMap<>();

    ComponentImport(Session session, Document document, ImportTally tally) {
        this.session = session;
        this.components = session.components();
        this.document = document;
        this.tally = tally;
    }

    /**
     * Returns the file's components by the names that it uses.
     *
     * @param settled what earlier files of this import have matched for certain, which spares most queries of a large one
     */
    Map<String, Component> run(SourceImport sources, boolean trust, Map<Identity, Component> settled) {
        List<Located<ComponentEntry>> entries = new ArrayList<>(document.components());
        // Where two compounds of a file share an InChIKey, the one that the bank knows by name chooses first.
        Map<String, Long> sharing = entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> String.valueOf(entry.item().identity().inchiKey()), Collectors.counting()));
        Predicate<Identity> ownKey =
                identity -> identity.inchiKey() != null && sharing.getOrDefault(identity.inchiKey(), 0L) == 1;
        if (document.archival()
                && sharing.entrySet().stream()
                        .anyMatch(key -> key.getValue() > 1 && !key.getKey().equals("null"))) {
            entries.sort(Comparator.comparing(
                    entry -> components.byName(entry.item().identity().name()).isEmpty()));
        }
        for (Located<ComponentEntry> entry : entries) {
            Identity identity = entry.item().identity();
            try {
                Component known = document.archival() && ownKey.test(identity) ? settled.get(identity) : null;
                Component component = known != null && !isTaken(known)
                        ? known
                        : store(identity, document.archival() || isStereoisomerOfAnother(identity, sharing));
                matched.put(identity.name(), component);
                if (document.archival() && ownKey.test(identity)) {
                    settled.put(identity, component);
                }
            } catch (BadInputException e) {
                throw e.at(entry.place());
            }
        }
        addConstants(sources, trust);
        return matched;
    }

    /** An export of points may hold a racemate and an enantiomer, which the archive gave one InChIKey. */
    private boolean isStereoisomerOfAnother(Identity identity, Map<String, Long> sharing) {
        return !document.dataSets().isEmpty()
                && identity.inchiKey() != null
                && sharing.getOrDefault(identity.inchiKey(), 0L) > 1;
    }

    private Component store(Identity identity, boolean lenient) {
        Optional<Component> match = lenient ? matchLeniently(identity) : matchStrictly(identity);
        String cas = identity.cas();
        Identity free = cas == null || components.byCas(cas).isEmpty()
                ? identity
                : new Identity(identity.name(), identity.aliases(), null, identity.inchiKey(), identity.formula());
        if (match.isEmpty()) {
            return create(free);
        }
        components.complete(match.get().id(), free);
        return components.byId(match.get().id());
    }

    private Component create(Identity identity) {
        String name = names(identity)
                .filter(candidate -> components.byName(candidate).isEmpty())
                .findFirst()
                .orElseThrow();
        if (!document.archival() && identity.cas() == null && identity.inchiKey() == null) {
            new ComponentResolver(session)
                    .similar(name)
                    .ifPresent(other -> tally.warnings.add(
                            "\"" + name + "\" is a new component. If you meant " + other + ", check the spelling."));
        }
        tally.newComponents.add(name);
        return components.add(
                new Identity(name, identity.aliases(), identity.cas(), identity.inchiKey(), identity.formula()));
    }

    /** Returns the names that a new component may get: its own, or if another has that, its own with a number. */
    private static Stream<String> names(Identity identity) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? identity.name() : identity.name() + " [" + n + "]");
    }

    /** For a user's table, whose identifiers must agree with each other and with the bank. */
    private Optional<Component> matchStrictly(Identity identity) {
        Optional<Component> named = components.byName(identity.name());
        List<Component> byIdentifier = byIdentifiers(identity);
        boolean identified = identity.cas() != null || identity.inchiKey() != null;
        Optional<Component> match = named.or(() -> byIdentifier.stream().findFirst())
                .or(() -> identified ? Optional.empty() : new ComponentResolver(session).lookUp(identity.name()));
        if (match.isPresent()) {
            Component component = match.get();
            conflict(identity, component.identity()).ifPresent(what -> {
                throw new BadInputException("\"" + identity.name() + "\" matches " + component.name()
                        + " in the bank, which has another " + what + ".");
            });
            if (!byIdentifier.isEmpty() && byIdentifier.stream().noneMatch(other -> other.id() == component.id())) {
                throw new BadInputException("the identifiers of \"" + identity.name() + "\" are those of "
                        + byIdentifier.get(0).name() + " in the bank.");
            }
        }
        for (String alias : identity.aliases()) {
            components
                    .byName(alias)
                    .filter(owner ->
                            match.isEmpty() || owner.id() != match.get().id())
                    .ifPresent(owner -> tally.warnings.add("the alias \"" + alias + "\" stays with " + owner.name()
                            + ", and was not given to " + identity.name() + "."));
        }
        return match;
    }

    /** For an archive: by InChIKey, then CAS number, then name, and never by formula alone or against an identifier. */
    private Optional<Component> matchLeniently(Identity identity) {
        Stream<Component> byName = names(identity)
                .map(components::byName)
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream);
        List<Component> identified = byIdentifiers(identity).stream()
                .filter(component -> !isTaken(component))
                .toList();
        if (!identified.isEmpty()) {
            return identified.size() == 1
                    ? Optional.of(identified.get(0))
                    : byName.filter(identified::contains).findFirst().or(() -> Optional.of(identified.get(0)));
        }
        // An alias is weaker evidence than a name, so it also needs both formulas.
        Stream<Component> byAlias = components.byNames(identity.aliases()).stream()
                .filter(component ->
                        identity.formula() != null && component.identity().formula() != null);
        return Stream.concat(byName, byAlias)
                .filter(component -> !isTaken(component)
                        && conflict(identity, component.identity()).isEmpty())
                .findFirst();
    }

    private List<Component> byIdentifiers(Identity identity) {
        List<Component> found = Optional.ofNullable(identity.inchiKey())
                .map(components::byInchiKey)
                .orElse(List.of());
        return found.isEmpty()
                ? Optional.ofNullable(identity.cas()).map(components::byCas).orElse(List.of())
                : found;
    }

    /** Two compounds of one archive file are never one component. */
    private boolean isTaken(Component component) {
        return matched.values().stream().anyMatch(other -> other.id() == component.id());
    }

    private static Optional<String> conflict(Identity given, Identity stored) {
        if (differ(given.inchiKey(), stored.inchiKey())) {
            return Optional.of("InChIKey: " + stored.inchiKey());
        }
        if (differ(given.cas(), stored.cas())) {
            return Optional.of("CAS number: " + stored.cas());
        }
        return differ(hill(given), hill(stored)) ? Optional.of("formula: " + stored.formula()) : Optional.empty();
    }

    private static @Nullable String hill(Identity identity) {
        return Optional.ofNullable(identity.formula())
                .flatMap(Formula::tryParse)
                .map(Formula::hill)
                .orElse(null);
    }

    private static boolean differ(@Nullable String a, @Nullable String b) {
        return a != null && b != null && !a.equals(b);
    }

    private void addConstants(SourceImport sources, boolean trust) {
        for (Located<ComponentEntry> entry : document.components()) {
            if (!entry.item().constants().isEmpty()) {
                String name = entry.item().identity().name();
                try {
                    if (entry.item().constants().stream().anyMatch(set -> set.kind() == ConstantKind.MOLAR_MASS)) {
                        keepFormulaMass(requireNonNull(matched.get(name)));
                    }
                    matched.put(
                            name,
                            new ConstantImport(session, sources, tally, trust || document.archival())
                                    .add(
                                            requireNonNull(matched.get(name)).id(),
                                            entry.item().constants()));
                } catch (BadInputException e) {
                    throw e.at(entry.place());
                }
            }
        }
    }

    /**
     * A stated molar mass would take the place of the formula's, as the first that is stored. So the formula's is stored
     * first, unless a user's table gives it for a component that no fit involves yet.
     */
    private void keepFormulaMass(Component component) {
        if (document.archival()
                ? !tally.newComponents.contains(component.name())
                : !session.fits().containing(List.of(component)).isEmpty()) {
            session.components()
                    .byId(component.id())
                    .constant(Quantity.MOLAR_MASS)
                    .filter(mass -> mass.setId() == null)
                    .ifPresent(mass -> {
                        Source formula = new Source(mass.source());
                        session.sources().save(formula);
                        session.constants()
                                .add(
                                        component.id(),
                                        new ConstantSet(
                                                ConstantKind.MOLAR_MASS,
                                                Map.of(Quantity.MOLAR_MASS, mass.amount()),
                                                formula,
                                                "sum of atomic weights",
                                                null));
                    });
        }
    }
}
