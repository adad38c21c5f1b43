package org.thermobank.job.answering;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Version;
import org.thermobank.store.Session;
import org.thermobank.store.fits.Definition;
import org.thermobank.store.repository.ItemKind;

/**
 * What "version N" means for a definition with several isotherms: all of them as they stood when that version was made. Nothing
 * that happens later changes it.
 */
final class EarlierVersions {
    /** Release 1.0 recorded no rounds. Its versions count as made together unless they lie further apart than this. */
    private static final Duration APART = Duration.ofSeconds(1);

    private EarlierVersions() {}

    /** Returns each fit's version at the time when the chosen fit, or else the first of them, reached a number. */
    static List<Version> at(Session session, Definition definition, int number, @Nullable Long fitId) {
        Set<Long> withdrawn = session.amendments().withdrawn(ItemKind.VERSION);
        List<Version> all = session.versions().history(session.fits().fitIds(List.of(definition))).stream()
                .sorted(Comparator.comparingLong(Version::id))
                .toList();
        List<Version> own = all.stream()
                .filter(version -> fitId == null || version.fit().id() == fitId)
                .toList();
        Version anchor = own.stream()
                .filter(version -> version.number() == number)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        own.get(0).fit().title() + " has no version " + number + ". Its latest is "
                                + own.stream().mapToInt(Version::number).max().orElseThrow() + "."));
        if (withdrawn.contains(anchor.id())) {
            throw new BadInputException(
                    "version " + number + " of " + anchor.fit().title() + " is withdrawn.");
        }
        Map<Long, Integer> rounds = session.versions().rounds(definition);
        Map<Long, Version> latest = new TreeMap<>();
        Set<Long> inRound = new HashSet<>();
        Version last = all.get(0);
        for (Version version : all) {
            Integer round = rounds.get(version.id());
            boolean together = Objects.equals(round, rounds.get(last.id()))
                    && (round != null
                            || (!inRound.contains(version.fit().id())
                                    && Duration.between(last.createdAt(), version.createdAt())
                                                    .compareTo(APART)
                                            <= 0));
            if (!together) {
                if (version.id() > anchor.id()) {
                    break;
                }
                inRound.clear();
            }
            inRound.add(version.fit().id());
            if (!withdrawn.contains(version.id())) {
                latest.put(version.fit().id(), version);
            }
            last = version;
        }
        return List.copyOf(latest.values());
    }
}
