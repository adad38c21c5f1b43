package org.thermobank.job.answering;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.job.ComponentResolver;
import org.thermobank.store.Session;

/** Finds the strings of a query that mean a system or a component, and are not how the views spell it. It serves one transaction. */
final class Spellings {

    /** A comment, or a string in group 2. Group 1 is there if the string is compared with a column of names, or goes on a list. */
    private static final Pattern STRING = Pattern.compile(
            "--[^\\n\\r]*+|/\\*.*?\\*/|\"[^\"]*+\"|(\\b(?:system|component|name)\\s*+(?:=|in\\s*+\\()\\s*+|\\G\\s*+,\\s*+)?'((?:[^']++|'')*+)'",
            Pattern.DOTALL | Pattern.CASE_INSENSITIVE);

    private final Session session;
    private final ComponentResolver resolver;

    Spellings(Session session) {
        this.session = session;
        resolver = new ComponentResolver(session);
    }

    /** Returns the stored name for each such string, unless the query has that name too. */
    Map<String, String> in(String query) {
        Set<String> all = new HashSet<>();
        Map<String, String> stored = new LinkedHashMap<>();
        boolean ofNames = false;
        for (MatchResult match : STRING.matcher(query)
                .results()
                .filter(one -> one.group(2) != null)
                .toList()) {
            String text = match.group(2).replace("''", "'");
            all.add(text);
            ofNames = match.group(1) != null && (ofNames || !match.group(1).contains(","));
            List<String> names = ofNames || text.contains("+") ? storedNames(text) : List.of();
            // A system can be stored in two orders, as the user's points and the library's records may have it.
            names.stream().filter(name -> !name.equals(text)).findFirst().ifPresent(name -> stored.put(text, name));
        }
        stored.values().removeIf(all::contains);
        return Collections.unmodifiableMap(stored);
    }

    /** A plus sign may be part of a name, as in (+)-limonene. */
    private List<String> storedNames(String text) {
        Optional<Component> whole = component(text);
        if (whole.isPresent()) {
            return List.of(whole.get().name());
        }
        List<String> parts = List.of(text.split(text.contains(" + ") ? " \\+ " : "\\+"));
        List<Component> members =
                parts.stream().flatMap(part -> component(part).stream()).toList();
        return members.size() < parts.size()
                ? List.of()
                : session.systems().everyOrderOf(members).stream()
                        .map(system -> String.join(" + ", system.components()))
                        .toList();
    }

    private Optional<Component> component(String text) {
        try {
            return resolver.lookUp(text);
        } catch (BadInputException ambiguous) {
            return Optional.empty();
        }
    }
}
