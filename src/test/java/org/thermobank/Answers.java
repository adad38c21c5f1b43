package org.thermobank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** All that a bank answers, without the ids, version numbers and history that a detour rightly changes. */
public final class Answers {
    private static final List<String> QUERIES = List.of(
            "select * from v_component",
            "select c.name, n.name as other from component_name n join component c on c.id = n.component_id",
            "select component, quantity, amount, source, preferred from v_constant",
            "select component, phase, a, b, c, t_min_k, t_max_k, source from v_antoine where preferred",
            "select source, doi, system, property, phase, temperature_k, pressure_pa, x1, x2, measured, uncertainty, excluded, note from v_point",
            "select source, citation, system, property, n_points, note from v_dataset",
            "select model, system, isotherm_k, objective, origin, source, n_points, aad_percent from v_fit",
            "select model, system, isotherm_k, objective, origin, source, parameter, estimate, std_error from v_parameter");

    private Answers() {}

    /** Returns the rows of the views, each with how often it occurs. */
    public static Map<List<Object>, Long> of(Thermobank bank) {
        return QUERIES.stream()
                .flatMap(query -> bank.sql(query).stream())
                .collect(Collectors.groupingBy(row -> new ArrayList<>(row.values()), Collectors.counting()));
    }

    public static Map<List<Object>, Long> of(String location) {
        try (Thermobank bank = TestBanks.open(location)) {
            return of(bank);
        }
    }

    /** Asserts that two results are the same, and shows only the rows that differ. */
    public static void assertSame(Map<List<Object>, Long> found, Map<List<Object>, Long> expected) {
        assertThat(Map.of("unexpected", beyond(found, expected), "missing", beyond(expected, found)))
                .isEqualTo(Map.of("unexpected", List.of(), "missing", List.of()));
    }

    private static List<String> beyond(Map<List<Object>, Long> rows, Map<List<Object>, Long> others) {
        return rows.keySet().stream()
                .filter(row -> rows.get(row) > others.getOrDefault(row, 0L))
                .map(String::valueOf)
                .toList();
    }
}
