package org.thermobank.data;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Internal;

/**
 * What a substance is called.
 *
 * @param name as written in mid-sentence
 * @param aliases other names
 * @param cas CAS registry number
 * @param inchiKey standard InChIKey
 * @param formula molecular formula
 */
public record Identity(
        String name,
        List<String> aliases,
        @Nullable String cas,
        @Nullable String inchiKey,
        @Nullable String formula) {
    private static final Pattern CAS = Pattern.compile("\\d{2,7}-\\d{2}-\\d");
    private static final Pattern INCHI_KEY = Pattern.compile("[A-Z]{14}-[A-Z]{10}-[A-Z]");

    /** Checks the name, the CAS number's check digit and the form of the InChIKey. */
    public Identity {
        name = name.strip();
        aliases = List.copyOf(aliases);
        if (name.isEmpty()) {
            throw new BadInputException("a component needs a name.");
        }
        if (cas != null) {
            checkCas(cas);
        }
        if (inchiKey != null && !INCHI_KEY.matcher(inchiKey).matches()) {
            throw new BadInputException(
                    "\"" + inchiKey + "\" is not an InChIKey. One looks like CURLTUGMZLYLDI-UHFFFAOYSA-N.");
        }
    }

    /** Returns an identity that is only a name, or whatever else a user typed to find a component. */
    public static Identity named(String name) {
        return new Identity(name, List.of(), null, null, null);
    }

    /** Tells whether the text has the form of a CAS number, whatever its check digit. */
    public static boolean looksLikeCas(String text) {
        return CAS.matcher(text).matches();
    }

    /** Throws {@link BadInputException} unless the text is a CAS number with the right check digit. */
    public static void checkCas(String cas) {
        if (!looksLikeCas(cas)) {
            throw new BadInputException("\"" + cas + "\" is not a CAS number. One looks like 71-43-2.");
        }
        String digits = cas.replace("-", "");
        int last = digits.length() - 1;
        int sum = 0;
        for (int i = 0; i < last; i++) {
            sum += (last - i) * (digits.charAt(i) - '0');
        }
        if (sum % 10 != digits.charAt(last) - '0') {
            throw new BadInputException("CAS number " + cas + " has a wrong check digit. Look for a typing error.");
        }
    }

    /** Tells whether its identifiers are those of carbon dioxide, for which there is a reference equation. */
    @Internal
    public boolean namesCarbonDioxide() {
        return "CURLTUGMZLYLDI-UHFFFAOYSA-N".equals(inchiKey) || "124-38-9".equals(cas);
    }
}
