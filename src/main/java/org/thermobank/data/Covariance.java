package org.thermobank.data;

import java.util.List;
import java.util.Objects;
import org.thermobank.base.Numbers;

/**
 * The covariance of those parameters of a fit for which it is known.
 *
 * @param names the parameters, in the order of the rows and columns
 * @param entries row by row, each in the product of its two parameters' SI units
 */
public record Covariance(List<String> names, List<Double> entries) {
    /** Known for no parameter. */
    public static final Covariance NONE = new Covariance(List.of(), List.of());

    /** Copies the lists, and checks that the matrix is square. */
    public Covariance {
        names = List.copyOf(names);
        entries = List.copyOf(entries);
        if (entries.size() != names.size() * names.size()) {
            throw new BadInputException("the covariance of " + Numbers.count(names.size(), "parameter")
                    + " cannot have " + Numbers.count(entries.size(), "value") + ".");
        }
    }

    /** Returns the covariance of the parameters at two positions of {@link #names}, from 0. */
    public double get(int i, int j) {
        return entries.get(Objects.checkIndex(i, names.size()) * names.size() + Objects.checkIndex(j, names.size()));
    }
}
