package org.thermobank.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Portion;
import picocli.CommandLine.Option;

/** The options that name a data set or a source in place of ids. */
final class PortionFlags {
    @Option(names = "--dataset", paramLabel = "ID", description = "In place of ids: this data set, from v_dataset.")
    private @Nullable Long dataSet;

    @Option(names = "--source", paramLabel = "KEY", description = "In place of ids: all from this source.")
    private @Nullable String source;

    /** Returns what the options name, or nothing if the ids are given. Exactly one of the three must be. */
    Optional<Portion> unless(boolean idsGiven, String ids) {
        if ((idsGiven ? 1 : 0) + (dataSet == null ? 0 : 1) + (source == null ? 0 : 1) != 1) {
            throw new BadInputException("give one of " + ids + ", --dataset and --source.");
        }
        return dataSet != null
                ? Optional.of(new Portion.OfDataSet(dataSet))
                : Optional.ofNullable(source).map(Portion.OfSource::new);
    }

    /** Returns what the options name, or else the import. */
    Portion orImport(@Nullable Long id) {
        return unless(id != null, "IMPORT_ID").orElseGet(() -> new Portion.OfImport(requireNonNull(id)));
    }

    /** Returns the arguments that name a portion. */
    static List<String> arguments(Portion portion) {
        if (portion instanceof Portion.OfSource source) {
            return List.of("--source", source.key());
        }
        return portion instanceof Portion.OfDataSet set
                ? List.of("--dataset", "" + set.id())
                : List.of("" + ((Portion.OfImport) portion).id());
    }
}
