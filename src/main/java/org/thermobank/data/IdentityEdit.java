package org.thermobank.data;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes to what a component is called. What is null stays as it is, and an empty identifier is cleared.
 *
 * @param name the new main name; one that was imported stays as an alias
 */
public record IdentityEdit(
        @Nullable String name,
        @Nullable String cas,
        @Nullable String inchiKey,
        @Nullable String formula,
        List<String> addAliases,
        List<String> dropAliases) {
    /** Changes nothing. */
    public static final IdentityEdit NONE = new IdentityEdit(null, null, null, null, List.of(), List.of());

    /** Copies the lists. */
    public IdentityEdit {
        addAliases = List.copyOf(addAliases);
        dropAliases = List.copyOf(dropAliases);
    }

    /** Returns these changes with a new main name. */
    public IdentityEdit withName(String other) {
        return new IdentityEdit(other, cas, inchiKey, formula, addAliases, dropAliases);
    }

    /** Returns these changes with a new CAS number. */
    public IdentityEdit withCas(String other) {
        return new IdentityEdit(name, other, inchiKey, formula, addAliases, dropAliases);
    }

    /** Returns these changes with a new InChIKey. */
    public IdentityEdit withInchiKey(String other) {
        return new IdentityEdit(name, cas, other, formula, addAliases, dropAliases);
    }

    /** Returns these changes with a new formula. */
    public IdentityEdit withFormula(String other) {
        return new IdentityEdit(name, cas, inchiKey, other, addAliases, dropAliases);
    }

    /** Returns these changes with one more alias to add. */
    public IdentityEdit addAlias(String alias) {
        return new IdentityEdit(
                name,
                cas,
                inchiKey,
                formula,
                Stream.concat(addAliases.stream(), Stream.of(alias)).toList(),
                dropAliases);
    }

    /** Returns these changes with one more alias to drop. */
    public IdentityEdit dropAlias(String alias) {
        return new IdentityEdit(
                name,
                cas,
                inchiKey,
                formula,
                addAliases,
                Stream.concat(dropAliases.stream(), Stream.of(alias)).toList());
    }
}
