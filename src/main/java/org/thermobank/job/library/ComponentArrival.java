package org.thermobank.job.library;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thermobank.data.Component;
import org.thermobank.data.Identity;
import org.thermobank.data.Quantity;
import org.thermobank.job.Sameness;
import org.thermobank.store.Session;
import org.thermobank.store.ledger.Identifier;
import org.thermobank.store.ledger.Identifier.Kind;
import org.thermobank.store.repository.Precedence;

/** Finds the library's substances among a bank's components, and adds the others. What the bank already says of any of them stays. */
final class ComponentArrival {
    private final Session session;
    private final List<Component> bank;
    private final Map<List<Object>, List<Component>> index = new HashMap<>();
    private final List<String> resembling = new ArrayList<>();

    ComponentArrival(Session session) {
        this.session = session;
        bank = session.components().all();
        for (Component component : bank) {
            Identity identity = component.identity();
            keys(new Identity(identity.name(), List.of(), identity.cas(), identity.inchiKey(), null))
                    .forEach(key ->
                            index.computeIfAbsent(key, any -> new ArrayList<>()).add(component));
        }
    }

    /** Returns what a substance is looked up by, the surest first. */
    private static Stream<List<Object>> keys(Identity identity) {
        return Stream.of(Kind.INCHIKEY, Kind.CAS, Kind.NAME)
                .flatMap(kind -> kind.of(identity).stream().map(one -> List.of(kind, kind.key(one))));
    }

    /** Returns the ids of the components by their names in the library. Their identities take effect with the next settling. */
    Map<String, Long> add(List<Identity> entries, long importId) {
        Map<String, Long> ids = match(entries);
        Set<String> names = new HashSet<>(session.components().mainNames());
        List<Identity> missing =
                entries.stream().filter(one -> !ids.containsKey(one.name())).toList();
        List<Component> added = session.components()
                .addUnnamed(missing.stream()
                        .map(one -> new Identity(
                                Stream.iterate(one.name(), Identifier::displaced)
                                        .filter(names::add)
                                        .findFirst()
                                        .orElseThrow(),
                                List.of(),
                                one.cas() == null || index.containsKey(List.<Object>of(Kind.CAS, one.cas()))
                                        ? null
                                        : one.cas(),
                                one.inchiKey(),
                                one.formula()))
                        .toList());
        for (int i = 0; i < missing.size(); i++) {
            ids.put(missing.get(i).name(), added.get(i).id());
        }
        session.identifiers().addImported(importId, identifiers(entries, ids));
        return ids;
    }

    /** Where two entries share an InChIKey, as a racemate and an enantiomer can, the one that has the component's name chooses first. */
    private Map<String, Long> match(List<Identity> entries) {
        Map<String, Long> ids = new HashMap<>();
        Set<Long> taken = new HashSet<>();
        for (boolean named : List.of(true, false)) {
            for (Identity entry : entries) {
                candidates(entry)
                        .filter(one -> !ids.containsKey(entry.name()) && !taken.contains(one.id()))
                        .filter(one -> isSame(one, entry) && (!named || Kind.NAME.isIn(entry, one.name())))
                        .findFirst()
                        .ifPresent(one -> {
                            ids.put(entry.name(), one.id());
                            taken.add(one.id());
                        });
            }
        }
        for (Identity entry : entries) {
            candidates(entry)
                    .filter(one -> !ids.containsKey(entry.name()) && !taken.contains(one.id()))
                    .findFirst()
                    .ifPresent(one -> resembling.add(one.name()));
        }
        return ids;
    }

    private Stream<Component> candidates(Identity entry) {
        return keys(entry).flatMap(key -> index.getOrDefault(key, List.of()).stream());
    }

    /** A name alone is no proof. With a formula it is. */
    private static boolean isSame(Component component, Identity entry) {
        Identity own = component.identity();
        Predicate<Kind> shared = kind -> kind.of(own).stream().anyMatch(one -> kind.isIn(entry, one));
        return (shared.test(Kind.INCHIKEY) || shared.test(Kind.CAS) || shared.test(Kind.FORMULA))
                && Sameness.allows(own, component.species().find(Quantity.MOLAR_MASS), entry);
    }

    private List<Identifier> identifiers(List<Identity> entries, Map<String, Long> ids) {
        Set<List<Object>> said = session.identifiers().holding().stream()
                .filter(Identifier::isLibrarys)
                .map(one -> List.<Object>of(one.componentId(), one.kind(), one.key()))
                .collect(Collectors.toSet());
        Set<Long> massless = withoutMassInFits();
        List<Identifier> identifiers = new ArrayList<>();
        for (Identity entry : entries) {
            long id = requireNonNull(ids.get(entry.name()));
            long precedence = Precedence.LIBRARY;
            for (Kind kind : Kind.values()) {
                for (String spelling : kind.of(entry)) {
                    if (!said.contains(List.<Object>of(id, kind, kind.key(spelling)))
                            && !(kind == Kind.FORMULA && massless.contains(id))) {
                        identifiers.add(new Identifier(0, id, kind, spelling, null, false, false, precedence--, true));
                    }
                }
            }
        }
        return identifiers;
    }

    /** A formula would give these components a molar mass, and so make their fits stale. */
    private Set<Long> withoutMassInFits() {
        Set<String> fitted = session.fits().standing().stream()
                .flatMap(one -> one.components().stream())
                .collect(Collectors.toSet());
        return bank.stream()
                .filter(one -> fitted.contains(one.name())
                        && one.constant(Quantity.MOLAR_MASS).isEmpty())
                .map(Component::id)
                .collect(Collectors.toSet());
    }

    /** Returns the names of the bank's components that resemble one of the library's, and were not taken for it. */
    List<String> keptApart() {
        return resembling.stream().distinct().toList();
    }
}
