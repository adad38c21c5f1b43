package org.thermobank.job.opening;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.format.PublishedFit;
import org.thermobank.store.Session;

/** Whether a bank gets the library: the part of the seed data that the program has fitted. A bank that was made without it stays so. */
enum Library {
    /** Unless the bank has declined it. */
    USUAL,
    /** Even then. */
    ON,
    /** It is declined. One that is there already stays. */
    OFF;

    /** The variable of the environment that says so. */
    static final String VARIABLE = "THERMOBANK_LIBRARY";

    private static final String FOLDER = "5-library/";

    /** Among the editions of the seed data that a bank has received, these mark its choice. */
    private static final String DECLINED = "library declined";

    private static final String TAKEN = "library taken";

    static Library of(@Nullable String setting) {
        return switch (Objects.requireNonNullElse(setting, "").strip().toLowerCase(Locale.ROOT)) {
            case "" -> USUAL;
            case "on" -> ON;
            case "off" -> OFF;
            default -> throw new BadInputException(VARIABLE + " is on or off, not \"" + setting + "\".");
        };
    }

    /** Tells whether a file of the seed data is the library's. */
    static boolean holds(String name) {
        return name.startsWith(FOLDER);
    }

    /** Tells whether a bank has this edition, or is known not to want it. */
    boolean isSettled(Session session, String edition) {
        if (session.hasSeed(edition)) {
            return true;
        }
        return session.hasSeed(TAKEN) ? this == OFF : this != ON && session.hasSeed(DECLINED);
    }

    /** Records that a bank gets this edition now, and returns true; or that it declines the library. */
    boolean admit(Session session, String edition) {
        if (isSettled(session, edition)) {
            return false;
        }
        for (String mark : this == OFF ? List.of(DECLINED) : List.of(edition, TAKEN)) {
            if (!session.hasSeed(mark)) {
                session.addSeed(mark);
            }
        }
        return this != OFF;
    }

    /** Returns the records of the substances that a bank knows by their CAS numbers, whatever it calls them. It adds no component. */
    static Document forBank(Session session, Document all) {
        Map<String, Boolean> known = new HashMap<>();
        List<Located<PublishedFit>> records = all.published().stream()
                .filter(record -> record.item().components().stream()
                        .allMatch(cas -> known.computeIfAbsent(
                                cas, key -> session.components().byCas(key).size() == 1)))
                .toList();
        return new Document(all.name(), false, List.of(), List.of(), records, List.of(), Map.of(), List.of());
    }
}
