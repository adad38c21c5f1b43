package org.thermobank.property;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.base.Words;
import org.thermobank.data.Circumstance;
import org.thermobank.data.Circumstance.Kind;

/** Circumstances as a note for people: {@code method: UV spectroscopy; phases: fluid + crystal (naphthalene)}. */
public final class CircumstanceNote {
    private static final String PLUS = " + ";
    private static final Set<Kind> LISTS = Set.of(Kind.PHASE, Kind.SOLVENT, Kind.ALSO_PRESENT);
    private static final Pattern NEXT_PART = Pattern.compile("; (?="
            + Arrays.stream(Kind.values()).map(CircumstanceNote::heading).collect(Collectors.joining("|")) + ")");

    private CircumstanceNote() {}

    /** Returns the note; null if there is nothing to say. */
    public static @Nullable String write(List<Circumstance> circumstances, List<String> components) {
        StringBuilder note = new StringBuilder();
        Kind last = null;
        for (Circumstance one : circumstances) {
            note.append(
                            one.kind() == last && LISTS.contains(last)
                                    ? PLUS
                                    : (last == null ? "" : "; ") + heading(one.kind()))
                    .append(words(one, components));
            last = one.kind();
        }
        return last == null ? null : note.toString();
    }

    private static String words(Circumstance one, List<String> components) {
        if (one.amount() != null) {
            return Numbers.exact(one.amount()) + (one.kind() == Kind.REFERENCE_TEMPERATURE ? " K" : " Pa");
        }
        if (one.component() == null) {
            return requireNonNull(one.detail());
        }
        String name = components.get(one.component());
        return one.detail() == null ? name : one.detail() + " (" + name + ")";
    }

    /**
     * Recovers the circumstances from a note of release 1.0, whose banks and exports have them in no other form.
     *
     * @param position gives the position of the component that a name in the note means, or -1
     */
    public static List<Circumstance> recover(@Nullable String note, ToIntFunction<String> position) {
        List<Circumstance> found = new ArrayList<>();
        NEXT_PART.splitAsStream(note == null ? "" : note).forEach(part -> {
            for (Kind kind : Kind.values()) {
                if (part.startsWith(heading(kind))) {
                    String text = part.substring(heading(kind).length());
                    (LISTS.contains(kind) ? List.of(text.split(Pattern.quote(PLUS))) : List.of(text))
                            .forEach(item -> recover(kind, item, position).ifPresent(found::add));
                }
            }
        });
        return found;
    }

    private static Optional<Circumstance> recover(Kind kind, String text, ToIntFunction<String> position) {
        if (kind == Kind.REFERENCE_TEMPERATURE || kind == Kind.REFERENCE_PRESSURE) {
            return Optional.of(text)
                    .filter(amount -> amount.matches("-?\\d{1,9}(\\.\\d+)?(e-?\\d{1,2})? (K|Pa)"))
                    .map(amount -> new Circumstance(
                            kind, null, null, Double.valueOf(amount.substring(0, amount.indexOf(' ')))));
        }
        int open = text.indexOf(" (");
        boolean pure = (kind == Kind.PHASE || kind == Kind.REFERENCE_PHASE) && open > 0 && text.endsWith(")");
        int component = pure
                ? position.applyAsInt(text.substring(open + 2, text.length() - 1))
                : kind == Kind.SOLVENT ? position.applyAsInt(text) : -1;
        return Optional.of(
                component < 0
                        ? Circumstance.of(kind, text)
                        : new Circumstance(kind, pure ? text.substring(0, open) : null, component, null));
    }

    private static String heading(Kind kind) {
        return (kind == Kind.PHASE ? "phases" : Words.of(kind)) + ": ";
    }
}
