package org.thermobank.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thermobank.Thermobank;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Component;
import org.thermobank.data.Constant;
import org.thermobank.data.ConstantSet;
import org.thermobank.data.Identity;
import org.thermobank.data.Quantity;
import org.thermobank.model.estimate.Group;
import org.thermobank.model.estimate.Lydersen;
import org.thermobank.property.Dimension;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Estimates Tc, Pc, Vc and omega from a boiling point and groups, by Lydersen's method.",
        footer = {
            "%nExamples:",
            "  thermobank estimate --list-groups",
            "  thermobank estimate acetone --Tb 329.2K --groups CH3=2,CO=1"
        })
final class EstimateCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "COMPONENT",
            description = "One in the bank, whose formula then checks the groups.")
    private @Nullable String name;

    @Option(
            names = "--Tb",
            paramLabel = "T",
            description = "The normal boiling point, such as 491K. Default: the component's.")
    private @Nullable String boilingPoint;

    @Option(
            names = "--M",
            paramLabel = "M",
            description = "The molar mass, such as 128.17g/mol. Default: the component's, or that of the groups.")
    private @Nullable String molarMass;

    @Option(names = "--groups", split = ",", paramLabel = "KEY=N", description = "How often each group occurs.")
    private List<String> groups = new ArrayList<>();

    @Option(names = "--store", description = "Add the result to the component's constants.")
    private boolean store;

    @Option(names = "--list-groups", description = "Print the groups and their increments.")
    private boolean list;

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        if (list) {
            output.print(
                    console(),
                    new Columns<Group>()
                            .add("key", Group::key)
                            .add("group", Group::description)
                            .add("delta_t", Group::temperature)
                            .add("delta_p", Group::pressure)
                            .add("delta_v", Group::volume),
                    Lydersen.groups());
            return 0;
        }
        Lydersen method = Lydersen.of(counts());
        if (name == null) {
            if (store) {
                throw new BadInputException("--store needs the component.");
            }
            print(estimate(method, null));
            return 0;
        }
        try (Thermobank bank = store ? write() : read()) {
            Component component = bank.component(name);
            ConstantSet set = estimate(method, component);
            if (store) {
                store(bank, component, set);
            }
            print(set);
            return 0;
        }
    }

    private Map<String, Integer> counts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (String group : groups) {
            int equals = group.lastIndexOf('=');
            if (equals < 1 || !group.substring(equals + 1).matches("\\d{1,6}")) {
                throw new BadInputException("\"" + group + "\" is not a group and its count, such as CH3=2.");
            }
            counts.merge(
                    group.substring(0, equals).strip(), Integer.parseInt(group.substring(equals + 1)), Integer::sum);
        }
        return counts;
    }

    private ConstantSet estimate(Lydersen method, @Nullable Component component) {
        Optional<Component> known = Optional.ofNullable(component);
        known.map(found -> found.identity().formula()).ifPresent(method::checkFormula);
        double tb = given(boilingPoint, Dimension.TEMPERATURE, known, Quantity.BOILING_POINT)
                .orElseThrow(() -> new BadInputException("give the normal boiling point, such as --Tb 491K."));
        return method.constants(
                tb,
                given(molarMass, Dimension.MOLAR_MASS, known, Quantity.MOLAR_MASS)
                        .orElse(method.formula().molarMass()));
    }

    private static Optional<Double> given(
            @Nullable String text, Dimension dimension, Optional<Component> component, Quantity quantity) {
        return Optional.ofNullable(text)
                .map(dimension::parse)
                .or(() -> component.flatMap(found -> found.constant(quantity)).map(Constant::amount));
    }

    private void store(Thermobank bank, Component component, ConstantSet set) {
        bank.add(Identity.named(component.name()), set).warnings().forEach(console()::warn);
        boolean used = bank.component(component.name()).constantSets().stream()
                .anyMatch(stored -> stored.preferred() && stored.amounts().equals(set.amounts()));
        console()
                .say("Stored as constants of " + component.name() + " from \""
                        + set.source().key() + "\". "
                        + (used ? "They are in use." : "Others are preferred; \"thermobank prefer\" changes that."));
    }

    private void print(ConstantSet set) {
        output.print(
                console(),
                new Columns<Map.Entry<Quantity, Double>>()
                        .add("quantity", entry -> entry.getKey().key())
                        .add("amount", Map.Entry::getValue)
                        .add("unit", entry -> entry.getKey().unit()),
                List.copyOf(set.amounts().entrySet()));
        console().say("Estimated " + set.note() + ".");
    }
}
