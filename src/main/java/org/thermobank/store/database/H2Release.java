package org.thermobank.store.database;

import org.h2.engine.Constants;
import org.thermobank.data.ThermobankException;

/** The one release of H2 with which a file is safe, since {@link CrashSafety} relies on its internals. */
final class H2Release {
    static final String SUPPORTED = "2.5.252";

    private H2Release() {}

    /** Refuses any other. It looks at no file, and at no class that differs between releases. */
    static void check() {
        // Read by reflection, so that no compiler puts in the value of the release that it compiled against.
        String found;
        try {
            found = String.valueOf(Constants.class.getField("VERSION").get(null));
        } catch (ReflectiveOperationException e) {
            found = "an older one";
        }
        if (!found.equals(SUPPORTED)) {
            throw new ThermobankException("a bank in a file needs H2 " + SUPPORTED + ", and the class path has " + found
                    + ". The file was not touched. Declare com.h2database:h2:" + SUPPORTED
                    + " among your own dependencies, or set the property h2.version to "
                    + SUPPORTED + " if a framework such as Spring Boot manages it.");
        }
    }
}
