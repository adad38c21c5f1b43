package org.thermobank.format.library;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Identity;

/**
 * A substance of the library.
 *
 * @param ions the parts of a salt's formula unit; null for anything else
 */
public record LibraryComponent(Identity identity, @Nullable Double ions) {
    /** The name of their file. */
    public static final String FILE = "components.csv";

    public static String write(List<LibraryComponent> components) {
        return LibraryRow.write(components.stream()
                .map(one -> new LibraryRow()
                        .put("name", one.identity.name())
                        .put("cas", one.identity.cas())
                        .put("inchikey", one.identity.inchiKey())
                        .put("formula", one.identity.formula())
                        .put("ions", one.ions, 3)
                        .put("aliases", String.join("|", one.identity.aliases())))
                .toList());
    }

    public static List<LibraryComponent> read(String text) {
        return LibraryRow.read(text).stream()
                .map(row -> new LibraryComponent(
                        new Identity(
                                row.text("name"),
                                LibraryCells.split(row.text("aliases"), "|"),
                                row.textOrNull("cas"),
                                row.textOrNull("inchikey"),
                                row.textOrNull("formula")),
                        row.number("ions")))
                .toList();
    }
}
