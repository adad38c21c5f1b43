package org.thermobank.format.thermoml;

import java.util.Locale;
import java.util.Objects;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.format.xml.Element;

/**
 * What a bank knows and ThermoML has no element for. It travels as a processing instruction, which the schema allows
 * anywhere and other programs pass over: {@code <?thermobank-excluded "the cell leaked"?>}. No text means "none".
 */
enum Annotation {
    KEY,
    CITATION,
    NAME,
    PHASE,
    NOTE,
    CIRCUMSTANCES,
    EXCLUDED;

    private final String child = "?thermobank-" + name().toLowerCase(Locale.ROOT);

    /** Returns the element's annotation, or what the standard elements say if it has none. */
    @Nullable
    String read(Element element, @Nullable String otherwise) {
        Element instruction = element.child(child);
        if (instruction == null) {
            return otherwise;
        }
        String quoted = instruction.text();
        try {
            return quoted.length() < 2
                    ? null
                    : StringEscapeUtils.unescapeJava(quoted.substring(1, quoted.length() - 1));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("<" + child + "?> has a broken escape. Export the file again.", e);
        }
    }

    /** Annotates the element, unless its standard content already reads as what is wanted. */
    void write(Element element, @Nullable String wanted, @Nullable String readBack) {
        if (!Objects.equals(wanted, readBack)) {
            element.with(
                    child,
                    wanted == null
                            ? ""
                            : '"' + StringEscapeUtils.escapeJava(wanted).replace("?>", "?\\u003E") + '"');
        }
    }
}
