package org.thermobank.store.ledger;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Formula;
import org.thermobank.data.Identity;
import org.thermobank.store.repository.ComponentRepository;
import org.thermobank.store.repository.Precedence;

/**
 * One statement of what a component is called.
 *
 * @param importId the import that makes it; null for an edit, and for what release 1.0 stored
 * @param dropped whether an edit has rejected it
 * @param precedence the name with the highest is the component's main one
 * @param inUse whether it is not withdrawn
 */
public record Identifier(
        long id,
        long componentId,
        Kind kind,
        String spelling,
        @Nullable Long importId,
        boolean byUser,
        boolean dropped,
        long precedence,
        boolean inUse) {
    /** What an identifier states. */
    public enum Kind {
        NAME("name"),
        CAS("CAS number"),
        INCHIKEY("InChIKey"),
        FORMULA("formula");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        /** Returns what an identity has of this kind; of names, the main one first. */
        public List<String> of(Identity identity) {
            return switch (this) {
                case NAME ->
                    Stream.concat(Stream.of(identity.name()), identity.aliases().stream())
                            .toList();
                case CAS -> Stream.ofNullable(identity.cas()).toList();
                case INCHIKEY -> Stream.ofNullable(identity.inchiKey()).toList();
                case FORMULA -> Stream.ofNullable(identity.formula()).toList();
            };
        }

        /** Returns what all spellings of one identifier have in common. */
        public String key(String spelling) {
            return switch (this) {
                case NAME -> ComponentRepository.searchKey(spelling);
                case CAS, INCHIKEY -> spelling;
                case FORMULA -> Formula.tryParse(spelling).map(Formula::hill).orElse(spelling);
            };
        }

        /** Tells whether an identity has this identifier, in any spelling. */
        public boolean isIn(Identity identity, String spelling) {
            return of(identity).stream().map(this::key).anyMatch(key(spelling)::equals);
        }
    }

    /** Tells whether it is the library that says so. That counts only where nobody says otherwise. */
    public boolean isLibrarys() {
        return precedence < Precedence.LOWEST_OWN;
    }

    /** Tells whether it counts. */
    public boolean holds() {
        return inUse && !dropped;
    }

    public String key() {
        return kind.key(spelling);
    }

    /** Returns what a component of the library is called when others have taken all its names. */
    public static String displaced(String name) {
        return name + " [library]";
    }
}
