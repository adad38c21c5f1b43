package org.thermobank.modelling;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.thermobank.model.Parameters;

/**
 * A fit of part of the system on which a model builds.
 *
 * @param model that fit's model
 * @param members positions, from 0, of its components, in the order in which its parameters are wanted
 * @param names what its parameters are called in the model that builds on it; others are not passed on
 */
public record Dependency(String model, List<Integer> members, Map<String, String> names) {
    /** Copies the collections. */
    public Dependency {
        members = List.copyOf(members);
        names = Map.copyOf(names);
    }

    /** Returns the members' entries of a list that has one for each component. */
    public <T> List<T> pick(List<T> all) {
        return members.stream().map(all::get).toList();
    }

    /** Returns that fit's parameters under the names of the model that builds on it. */
    public Parameters rename(Parameters parameters) {
        Map<String, Double> renamed = new TreeMap<>();
        names.forEach((from, to) -> {
            if (parameters.has(from)) {
                renamed.put(to, parameters.get(from));
            }
        });
        return new Parameters(renamed);
    }
}
