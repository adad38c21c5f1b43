package org.thermobank.store.ledger;

import java.util.List;
import java.util.function.Predicate;

/** Who says what one component is called: the library, or anyone else. */
public record Claims(List<Identifier> identifiers) {
    /** Tells whether the library alone gives the component an identifier. */
    public boolean isOnlyLibrarys(Identifier.Kind kind, String spelling) {
        String key = kind.key(spelling);
        return onlyLibrary(one -> one.kind() == kind && one.key().equals(key))
                || (kind == Identifier.Kind.NAME && isOnlyLibrarys());
    }

    /** Tells whether the library alone names the component. */
    public boolean isOnlyLibrarys() {
        return onlyLibrary(one -> one.kind() == Identifier.Kind.NAME);
    }

    /** Tells whether the library knows the component, but not by its main name. */
    public boolean isRenamed(String name) {
        String key = Identifier.Kind.NAME.key(name);
        List<Identifier> librarys = identifiers.stream()
                .filter(one -> one.holds() && one.isLibrarys())
                .toList();
        return !librarys.isEmpty()
                && librarys.stream().noneMatch(one -> one.key().equals(key));
    }

    private boolean onlyLibrary(Predicate<Identifier> which) {
        List<Identifier> holding = identifiers.stream()
                .filter(one -> one.holds() && which.test(one))
                .toList();
        return !holding.isEmpty() && holding.stream().allMatch(Identifier::isLibrarys);
    }
}
