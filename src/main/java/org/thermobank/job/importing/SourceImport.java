package org.thermobank.job.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Source;
import org.thermobank.store.Session;
import org.thermobank.store.repository.ItemKind;
import org.thermobank.store.repository.SourceRepository;

/** Finds or stores the sources of one file. */
final class SourceImport {
    private final Session session;

    private final SourceRepository sources;
    private final boolean archival;
    private final Map<Source, Source> stored = new HashMap<>();

    SourceImport(Session session, boolean archival) {
        this.session = session;
        this.sources = session.sources();
        this.archival = archival;
    }

    /** Returns the source as the bank knows it. */
    Source store(Source source) {
        return stored.computeIfAbsent(source, given -> {
            Source chosen = archival ? withFreeKey(given) : checked(given);
            sources.save(chosen);
            return chosen;
        });
    }

    private Source checked(Source source) {
        sources.byKeyInAnyCase(source.key())
                .filter(old ->
                        (differ(old.doi(), source.doi()) || differ(old.citation(), source.citation())) && isUnused(old))
                .ifPresent(old -> sources.forgetDetails(old.key()));
        Optional<Source> known = sources.byKeyInAnyCase(source.key());
        if (known.isPresent()
                && known.get().doi() != null
                && source.doi() != null
                && !known.get().paper().equals(source.paper())) {
            throw new BadInputException("the source \"" + source.key() + "\" is another paper in the bank (doi "
                    + known.get().doi() + "). Give this one a name of its own.");
        }
        return known.map(stored ->
                        new Source(stored.key(), source.citation(), source.doi() == null ? stored.doi() : source.doi()))
                .orElse(source);
    }

    private static boolean differ(@Nullable String stored, @Nullable String given) {
        return stored != null && given != null && !stored.equalsIgnoreCase(given);
    }

    /** A wrong DOI or citation must not outlast the withdrawal of all that came with it. */
    private boolean isUnused(Source source) {
        Map<ItemKind, List<Long>> items =
                session.imports().itemsFrom(sources.id(source.key()).orElseThrow());
        return items.values().stream().anyMatch(ids -> !ids.isEmpty())
                && items.entrySet().stream()
                        .allMatch(kind ->
                                session.amendments().withdrawn(kind.getKey()).containsAll(kind.getValue()));
    }

    /** An archive's paper is known by its DOI, or else its citation. Its generated key gets a letter if it is taken. */
    private Source withFreeKey(Source source) {
        Optional<Source> known = Optional.ofNullable(source.doi()).flatMap(sources::byDoi);
        for (int n = 0; known.isEmpty(); n++) {
            String key =
                    n == 0 ? source.key() : source.key() + (n < 26 ? String.valueOf((char) ('a' + n)) : "-" + (n + 1));
            Optional<Source> holder = sources.byKey(key);
            if (holder.isEmpty()) {
                return new Source(key, source.citation(), source.doi());
            }
            known = holder.filter(other -> source.doi() == null && Objects.equals(other.citation(), source.citation()));
        }
        return known.get();
    }
}
