package org.thermobank.data;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Internal;
import org.thermobank.base.Numbers;

/**
 * Constants of one kind that one source gives for one component.
 *
 * @param id its number in the bank; 0 before it is stored
 * @param amounts the values, in SI units
 * @param method how they were obtained, where the source says
 * @param note a correction with the printed value, or a doubt
 * @param preferred whether this is the component's preferred set of its kind
 * @param fitId the fit that made them, if one did
 */
public record ConstantSet(
        long id,
        ConstantKind kind,
        Map<Quantity, Double> amounts,
        Source source,
        @Nullable String method,
        @Nullable String note,
        boolean preferred,
        @Nullable Long fitId) {
    private static final Set<Quantity> SIGNED = EnumSet.of(
            Quantity.OMEGA, Quantity.VAPOR_A, Quantity.VAPOR_C, Quantity.SUBLIMATION_A, Quantity.SUBLIMATION_C);

    /** Checks that the amounts are of this kind, finite, positive where they must be, and complete. */
    public ConstantSet {
        amounts = Collections.unmodifiableMap(new TreeMap<>(amounts));
        for (Map.Entry<Quantity, Double> entry : amounts.entrySet()) {
            Quantity quantity = entry.getKey();
            double amount = entry.getValue();
            if (quantity.kind() != kind || !Double.isFinite(amount) || (amount <= 0 && !SIGNED.contains(quantity))) {
                throw new BadInputException(Numbers.text(amount) + " is not possible as the " + quantity.label() + ".");
            }
        }
        if (amounts.isEmpty()) {
            throw new BadInputException("the " + kind.key() + " constants have no values.");
        }
        if (kind.isAntoine() && !amounts.keySet().containsAll(kind.quantities().subList(0, 3))) {
            throw new BadInputException(
                    "an Antoine curve needs A, B and C. Write 0 for a C that the source leaves out.");
        }
        if ((kind == ConstantKind.LENNARD_JONES || kind == ConstantKind.UNIQUAC) && amounts.size() < 2) {
            throw new BadInputException(
                    (kind == ConstantKind.UNIQUAC ? "UNIQUAC's r and q" : "Lennard-Jones sigma and epsilon")
                            + " hold only as a pair. Give both.");
        }
    }

    /** Makes a set that is not stored yet. */
    public ConstantSet(
            ConstantKind kind,
            Map<Quantity, Double> amounts,
            Source source,
            @Nullable String method,
            @Nullable String note) {
        this(0, kind, amounts, source, method, note, false, null);
    }

    /** Tells whether it comes with the library. */
    public boolean belongsToLibrary() {
        return source.key().equals(Source.LIBRARY);
    }

    /** Returns a set of each kind that these amounts have. */
    @Internal
    public static List<ConstantSet> byKind(
            Map<Quantity, Double> amounts, Source source, String method, @Nullable String note) {
        Map<ConstantKind, Map<Quantity, Double>> kinds = new TreeMap<>();
        amounts.forEach((quantity, amount) ->
                kinds.computeIfAbsent(quantity.kind(), kind -> new TreeMap<>()).put(quantity, amount));
        return kinds.entrySet().stream()
                .map(kind -> new ConstantSet(kind.getKey(), kind.getValue(), source, method, note))
                .toList();
    }
}
