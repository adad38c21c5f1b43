package org.thermobank.job.opening;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.format.library.LibraryComponent;
import org.thermobank.store.Session;

/** How much of the library a bank gets. The setting decides for a bank that has not had the choice; later only "on" changes it. */
enum Library {
    /** All of it, unless the bank has chosen otherwise. */
    USUAL("library taken"),
    /** All of it, even then. */
    ON("library taken"),
    /** Only the curves of the reference equations. */
    REFERENCE("library of reference curves taken"),
    /** None. What is there already stays. */
    OFF("library declined");

    /** The variable of the environment that says so. */
    static final String VARIABLE = "THERMOBANK_LIBRARY";

    /** Where its files are in the seed data. */
    static final String FOLDER = "5-library/";

    /** Among the editions of the seed data that a bank has received, this marks its choice. */
    private final String mark;

    Library(String mark) {
        this.mark = mark;
    }

    static Library of(@Nullable String setting) {
        return switch (Objects.requireNonNullElse(setting, "").strip().toLowerCase(Locale.ROOT)) {
            case "" -> USUAL;
            case "on" -> ON;
            case "reference" -> REFERENCE;
            case "off" -> OFF;
            default -> throw new BadInputException(VARIABLE + " is on, reference or off, not \"" + setting + "\".");
        };
    }

    /** Tells whether a file of the seed data is the library's. */
    static boolean holds(String name) {
        return name.startsWith(FOLDER);
    }

    boolean isWhole() {
        return this == USUAL || this == ON;
    }

    /** Tells whether this much of the library has a file of the seed data. */
    boolean includes(String name) {
        return holds(name)
                && (isWhole()
                        || (this == REFERENCE
                                && (name.endsWith(".reference.csv") || name.equals(FOLDER + LibraryComponent.FILE))));
    }

    /** Returns what holds for a bank: its earlier choice, or else this setting. */
    Library in(Session session) {
        return this == ON
                ? this
                : Stream.of(ON, REFERENCE, OFF)
                        .filter(one -> session.hasSeed(one.mark))
                        .findFirst()
                        .orElse(this);
    }

    /** Records this as a bank's choice. */
    void mark(Session session) {
        if (!session.hasSeed(mark)) {
            session.addSeed(mark);
        }
    }
}
