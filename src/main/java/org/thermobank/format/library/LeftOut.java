package org.thermobank.format.library;

import java.util.List;
import java.util.stream.Collectors;

/** Why a fit is not in the library. */
public record LeftOut(String model, String reason) {
    /** The name of the file that counts them. */
    public static final String FILE = "left-out.csv";

    public static String write(List<LeftOut> all) {
        return LibraryRow.write(
                all.stream().collect(Collectors.groupingBy(one -> one, Collectors.counting())).entrySet().stream()
                        .map(kind -> new LibraryRow()
                                .put("model", kind.getKey().model)
                                .put("reason", kind.getKey().reason)
                                .put("fits", kind.getValue(), LibraryCells.DIGITS))
                        .toList());
    }
}
