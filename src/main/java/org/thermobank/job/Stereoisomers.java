package org.thermobank.job;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells compounds apart that share an InChIKey. The standard key cannot say "racemic", so archives give a racemate that of
 * one enantiomer, or give the enantiomers that of the compound without stereochemistry. Only their names then differ.
 */
public final class Stereoisomers {
    /** The second block of a key without a stereo layer. */
    private static final String FLAT = "-UHFFFAOY";

    /** DL-, (±)-, rac-, and the relative descriptors rel-, R* and RS; but in [R-(R*,S*)] the first letter makes them absolute. */
    private static final Pattern RACEMIC = Pattern.compile(
            "(?<!\\p{L})(?i:dl|d,l|rac|rel)-|(?i:racemic)|\\((?:±|\\+/?[-−]|\\.\\+-\\.)\\)|(?<![RS]-)\\(\\d*(?:[RS]\\*|RS|SR)[,)]");

    private static final Pattern ENANTIOMER = Pattern.compile("[DL]-|\\((?:[+−-]|\\d*[RS](?:,\\d+[a-z]?'?[RS])*)\\)-");

    private Stereoisomers() {}

    /** Tells whether two names of compounds with this key mean different ones. */
    public static boolean differ(String inchiKey, String name, String other) {
        return !form(inchiKey, name).equals(form(inchiKey, other));
    }

    /** Returns nothing for a name that means what the key does, so that no order of imports joins two that differ. */
    private static String form(String inchiKey, String name) {
        if (!inchiKey.contains(FLAT)) {
            return RACEMIC.matcher(name).find() ? "racemic" : "";
        }
        Matcher descriptor = ENANTIOMER.matcher(name);
        return descriptor.lookingAt() ? descriptor.group().replaceAll("\\d", "") : "";
    }
}
