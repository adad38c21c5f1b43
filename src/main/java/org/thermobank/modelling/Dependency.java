package org.thermobank.modelling;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.thermobank.data.Quantity;
import org.thermobank.model.Parameters;

/** What a fit builds on, for some of its components: another fit, or a property that a fit may have made. */
public sealed interface Dependency {
    /** Returns the positions, from 0, of those components. */
    List<Integer> members();

    /** Tells whether a fit of this model, to the members, can be what is wanted. */
    boolean isMetBy(FittableModel other);

    /** Returns the members' entries of a list that has one for each component. */
    default <T> List<T> pick(List<T> all) {
        return members().stream().map(all::get).toList();
    }

    /**
     * The parameters of one model's fit.
     *
     * @param members in the order in which its parameters are wanted
     * @param names what its parameters are called in the model that builds on it; others are not passed on
     */
    record OnFit(String model, List<Integer> members, Map<String, String> names) implements Dependency {
        /** Copies the collections. */
        public OnFit {
            members = List.copyOf(members);
            names = Map.copyOf(names);
        }

        @Override
        public boolean isMetBy(FittableModel other) {
            return other.info().name().equals(model);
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

    /** A property of one component, from whichever source or fit is preferred. */
    record OnProperty(Quantity quantity, int member) implements Dependency {
        @Override
        public List<Integer> members() {
            return List.of(member);
        }

        @Override
        public boolean isMetBy(FittableModel other) {
            return other.makes().contains(quantity);
        }
    }
}
