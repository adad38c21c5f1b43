package org.thermobank.format.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.thermobank.base.Numbers;
import org.thermobank.data.Covariance;
import org.thermobank.data.PaperFit;

/** The text of the cells that hold several numbers. Each pair of methods is a format and its reverse. */
final class LibraryCells {
    /** Far more than any value is good for, and few enough that another machine's last digits mostly leave the files as they are. */
    static final int DIGITS = 8;

    /** The smallest diagonal entry of a Cholesky factor is at least this many steps of its rounding. */
    private static final double FEWEST_STEPS = 100;

    /** Added to the diagonal, so that parameters that are all but dependent still have a factor. */
    private static final double NUDGE = 1e-10;

    private static final Pattern PAPER = Pattern.compile("(.+) (\\d+) (\\S+) ([\\d.e-]+)( aside)?");

    private LibraryCells() {}

    static List<String> split(String cell, String separator) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(Pattern.quote(separator), -1));
    }

    /** Writes such as "tc=513.9 pc=6148000". */
    static String named(Map<String, Double> numbers, int digits) {
        return numbers.entrySet().stream()
                .map(one -> one.getKey() + "=" + Numbers.text(one.getValue(), digits))
                .collect(Collectors.joining(" "));
    }

    static Map<String, Double> named(String cell) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (String pair : split(cell, " ")) {
            int sign = pair.indexOf('=');
            numbers.put(pair.substring(0, sign), Double.valueOf(pair.substring(sign + 1)));
        }
        return numbers;
    }

    /** Writes each paper as its DOI, its number of points, their mean deviation and their root mean square. */
    static String papers(List<PaperFit> papers) {
        return papers.stream()
                .map(one -> one.paper().paper() + " " + one.points() + " " + Numbers.text(one.bias(), 3) + " "
                        + Numbers.text(one.rms(), 3) + (one.setAside() ? " aside" : ""))
                .sorted()
                .collect(Collectors.joining("|"));
    }

    static List<PaperFit> papers(String cell) {
        return split(cell, "|").stream()
                .map(text -> {
                    Matcher paper = PAPER.matcher(text);
                    if (!paper.matches()) {
                        throw new IllegalArgumentException("not a paper: " + text);
                    }
                    return new PaperFit(
                            paper.group(1),
                            PaperFit.named(paper.group(1)).doi(),
                            Integer.parseInt(paper.group(2)),
                            Double.parseDouble(paper.group(3)),
                            Double.parseDouble(paper.group(4)),
                            paper.group(5) != null);
                })
                .toList();
    }

    /** A covariance matrix as two cells. */
    record Spread(String standardErrors, String factor) {}

    /**
     * Writes the standard errors, and row by row the lower Cholesky factor of the correlation matrix, in units of its first entry. Rounded
     * correlations could give a negative variance, and this cannot. Parameters that are closely correlated get more digits.
     */
    static Spread spread(Covariance covariance) {
        int size = covariance.names().size();
        if (size == 0) {
            return new Spread("", "");
        }
        Map<String, Double> errors = new LinkedHashMap<>();
        RealMatrix correlation = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(1 + NUDGE);
        for (int i = 0; i < size; i++) {
            errors.put(covariance.names().get(i), Math.sqrt(covariance.get(i, i)));
            for (int j = 0; j < i; j++) {
                double scale = Math.sqrt(covariance.get(i, i) * covariance.get(j, j));
                correlation.setEntry(i, j, scale > 0 ? covariance.get(i, j) / scale : 0);
                correlation.setEntry(j, i, correlation.getEntry(i, j));
            }
        }
        RealMatrix factor = new CholeskyDecomposition(correlation, 0, 0).getL();
        double smallest = IntStream.range(0, size)
                .mapToDouble(i -> factor.getEntry(i, i))
                .min()
                .orElseThrow();
        int digits = Math.max(3, (int) Math.ceil(Math.log10(FEWEST_STEPS / smallest)));
        return new Spread(
                named(errors, digits + 1),
                IntStream.range(0, size)
                        .mapToObj(i -> IntStream.rangeClosed(0, i)
                                .mapToObj(j -> Long.toString(Math.round(Math.pow(10, digits) * factor.getEntry(i, j))))
                                .collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("|")));
    }

    static Covariance covariance(Map<String, Double> standardErrors, String factor) {
        List<Double> errors = List.copyOf(standardErrors.values());
        List<double[]> rows = split(factor, "|").stream()
                .map(row ->
                        split(row, " ").stream().mapToDouble(Integer::parseInt).toArray())
                .toList();
        List<Double> entries = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < rows.size(); j++) {
                double sum = 0;
                for (int k = 0; k <= Math.min(i, j); k++) {
                    sum += rows.get(i)[k] * rows.get(j)[k];
                }
                entries.add(errors.get(i) * errors.get(j) * sum / (rows.get(0)[0] * rows.get(0)[0]));
            }
        }
        return new Covariance(List.copyOf(standardErrors.keySet()), entries);
    }
}
