package org.thermobank.data;

import org.jspecify.annotations.Nullable;

/**
 * How one paper's points lie about a version. A deviation is ln(calculated/measured), or the difference over the
 * {@link Scatter#scale} where values may be zero.
 *
 * @param source its key when the version was made
 * @param points the number of its values
 * @param bias their mean deviation
 * @param rms the root of their mean squared deviation
 * @param setAside whether a robust fit gave it no weight
 */
public record PaperFit(String source, @Nullable String doi, int points, double bias, double rms, boolean setAside) {}
