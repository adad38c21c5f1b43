package org.thermobank.job;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.Formula;
import org.thermobank.data.Identity;
import org.thermobank.store.ledger.Identifier;

/** Compares what two sources say of a substance. */
public final class Sameness {
    /** Molar masses that differ by more than this share are not those of one substance. */
    private static final double MASS_TOLERANCE = 0.01;

    private Sameness() {}

    /** Tells whether nothing says that a substance is another than one of the library's. A molar mass is in kg/mol, and null if it is not stated. */
    public static boolean allows(Identity other, @Nullable Double molarMass, Identity librarys) {
        String key = other.inchiKey();
        boolean otherForm = key != null
                && key.equals(librarys.inchiKey())
                && Stereoisomers.differ(key, other.name(), librarys.name())
                && !Identifier.Kind.NAME.isIn(librarys, other.name());
        boolean otherMass = molarMass != null
                && formula(librarys)
                        .map(Formula::molarMass)
                        .filter(own -> Math.abs(molarMass / own - 1) > MASS_TOLERANCE)
                        .isPresent();
        return !otherForm && !otherMass && conflict(other, librarys).isEmpty();
    }

    /** Returns the first identifier of a stored identity that a given one contradicts, such as "CAS number: 64-17-5". */
    public static Optional<String> conflict(Identity given, Identity stored) {
        if (differ(given.inchiKey(), stored.inchiKey())) {
            return Optional.of("InChIKey: " + stored.inchiKey());
        }
        if (differ(given.cas(), stored.cas())) {
            return Optional.of("CAS number: " + stored.cas());
        }
        return differ(hill(given), hill(stored)) ? Optional.of("formula: " + stored.formula()) : Optional.empty();
    }

    private static @Nullable String hill(Identity identity) {
        return formula(identity).map(Formula::hill).orElse(null);
    }

    private static Optional<Formula> formula(Identity identity) {
        return Optional.ofNullable(identity.formula()).flatMap(Formula::tryParse);
    }

    private static boolean differ(@Nullable String a, @Nullable String b) {
        return a != null && b != null && !a.equals(b);
    }
}
