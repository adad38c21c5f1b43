package org.thermobank.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.data.Identity;
import org.thermobank.data.IdentityEdit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Changes a component's name, identifiers or aliases. An empty value clears an identifier.",
        sortOptions = false,
        footer = {"%nExample:", "  thermobank edit caffeine --cas 58-08-2 --drop-alias menthol"})
final class EditCommand extends Subcommand {
    @Parameters(paramLabel = "COMPONENT", description = "A name, alias, CAS number, InChIKey or formula.")
    private String component = "";

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Its new name. One that was imported stays as an alias.")
    private @Nullable String name;

    @Option(names = "--cas", paramLabel = "NUMBER", description = "Its CAS number.")
    private @Nullable String cas;

    @Option(names = "--inchikey", paramLabel = "KEY", description = "Its InChIKey.")
    private @Nullable String inchiKey;

    @Option(
            names = "--formula",
            paramLabel = "FORMULA",
            description = "Its formula, from which a missing molar mass follows.")
    private @Nullable String formula;

    @Option(names = "--alias", paramLabel = "NAME", description = "Another name for it. Repeatable.")
    private List<String> aliases = new ArrayList<>();

    @Option(names = "--drop-alias", paramLabel = "NAME", description = "A name that is not its own. Repeatable.")
    private List<String> dropped = new ArrayList<>();

    @Override
    public Integer call() {
        try (Thermobank bank = write()) {
            Identity before = bank.component(component).identity();
            Identity after = bank.edit(component, new IdentityEdit(name, cas, inchiKey, formula, aliases, dropped))
                    .identity();
            ShowCommand.identify(console(), after);
            if (!after.equals(before)) {
                sayHowToUndo("edit", reversal(before, after));
            }
            sayWhatIsStale(bank);
            return 0;
        }
    }

    private static List<String> reversal(Identity before, Identity after) {
        List<String> words = new ArrayList<>(List.of(after.name()));
        BiConsumer<String, Function<Identity, @Nullable String>> restore = (option, part) -> {
            if (!Objects.equals(part.apply(before), part.apply(after))) {
                words.addAll(List.of(option, Objects.toString(part.apply(before), "")));
            }
        };
        restore.accept("--name", Identity::name);
        restore.accept("--cas", Identity::cas);
        restore.accept("--inchikey", Identity::inchiKey);
        restore.accept("--formula", Identity::formula);
        before.aliases().stream()
                .filter(alias -> !after.aliases().contains(alias) && !alias.equalsIgnoreCase(after.name()))
                .forEach(alias -> words.addAll(List.of("--alias", alias)));
        after.aliases().stream()
                .filter(alias -> !before.aliases().contains(alias) && !alias.equalsIgnoreCase(before.name()))
                .forEach(alias -> words.addAll(List.of("--drop-alias", alias)));
        return words;
    }
}
