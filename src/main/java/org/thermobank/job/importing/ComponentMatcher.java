package org.thermobank.job.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.Formula;
import org.thermobank.data.Identity;
import org.thermobank.job.ComponentResolver;
import org.thermobank.store.Session;
import org.thermobank.store.ledger.Identifier;
import org.thermobank.store.repository.ComponentRepository;

/** Finds the component of the bank that an identity in a file means. */
final class ComponentMatcher {
    private final Session session;
    private final ComponentRepository components;
    private final ImportTally tally;
    private final Predicate<Component> taken;

    /** Takes a test for the components that other compounds of the file have matched. */
    ComponentMatcher(Session session, ImportTally tally, Predicate<Component> taken) {
        this.session = session;
        this.components = session.components();
        this.tally = tally;
        this.taken = taken;
    }

    /** Returns the names that a new component may get: its own, or if another has that, its own with a number. */
    static Stream<String> names(Identity identity) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? identity.name() : identity.name() + " [" + n + "]");
    }

    /** For a user's table, whose identifiers must agree with each other and with the bank. */
    Optional<Component> matchStrictly(Identity identity) {
        Optional<Component> named = components.byName(identity.name());
        List<Component> byIdentifier = byIdentifiers(identity);
        boolean identified = identity.cas() != null || identity.inchiKey() != null;
        Optional<Component> match = named.or(() -> byIdentifier.stream().findFirst())
                .or(() -> identified ? Optional.empty() : new ComponentResolver(session).lookUp(identity.name()));
        if (match.isPresent()) {
            Component component = match.get();
            conflict(identity, component.identity()).ifPresent(what -> {
                throw new BadInputException(
                        "\"" + identity.name() + "\" matches " + component.name() + " in the bank, which has another "
                                + what + ". If the bank is wrong, \"thermobank edit\" mends it.");
            });
            if (!byIdentifier.isEmpty() && byIdentifier.stream().noneMatch(other -> other.id() == component.id())) {
                throw new BadInputException("the identifiers of \"" + identity.name() + "\" are those of "
                        + byIdentifier.get(0).name()
                        + " in the bank. If the bank is wrong, \"thermobank edit\" mends it.");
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
    Optional<Component> matchLeniently(Identity identity) {
        Stream<Component> byName = names(identity)
                .map(components::byName)
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream);
        List<Component> identified = byIdentifiers(identity).stream()
                .filter(component -> !taken.test(component))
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
                .filter(component -> !taken.test(component)
                        && !isOtherForm(identity, component)
                        && conflict(identity, component.identity()).isEmpty())
                .findFirst();
    }

    private List<Component> byIdentifiers(Identity identity) {
        List<Component> found =
                Optional.ofNullable(identity.inchiKey()).map(components::byInchiKey).orElse(List.of()).stream()
                        .filter(component -> !isOtherForm(identity, component))
                        .toList();
        return found.isEmpty()
                ? Optional.ofNullable(identity.cas()).map(components::byCas).orElse(List.of())
                : found;
    }

    /** A bank that has both under one component keeps it so: the user has merged them, or release 1.0 has. */
    private boolean isOtherForm(Identity identity, Component component) {
        String key = identity.inchiKey();
        if (key == null
                || !key.equals(component.identity().inchiKey())
                || !Stereoisomers.differ(key, identity.name(), component.name())) {
            return false;
        }
        if (!Identifier.Kind.NAME.isIn(component.identity(), identity.name())) {
            return true;
        }
        String warning = "\"" + identity.name() + "\" is an alias of " + component.name()
                + " in the bank, but seems to be another stereoisomer or its racemate."
                + " To part them, withdraw its sources, drop the alias with \"thermobank edit\", and import them again.";
        if (!tally.warnings.contains(warning)) {
            tally.warnings.add(warning);
        }
        return false;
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
}
