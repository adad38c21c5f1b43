package org.thermobank.report.papers;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.thermobank.data.BadInputException;
import org.thermobank.data.Reproduction;
import org.thermobank.data.Reproduction.Figure;
import org.thermobank.data.Reproduction.Section;
import org.thermobank.job.answering.Lookups;

/** Sets the five papers' printed figures beside computed ones. It only reads the bank, and needs none of its fits. */
public final class Papers {
    private record Paper(String key, String shortName, Supplier<List<Section>> sections) {
        boolean isCalled(String name) {
            return key.equalsIgnoreCase(name) || shortName.equalsIgnoreCase(name);
        }
    }

    private final Originals originals = new Originals();
    private final List<Paper> all;

    public Papers(Lookups bank) {
        Lee lee = new Lee(originals, bank);
        all = List.of(
                new Paper(Lee.PART_I, "lee-1", lee::pureSolids),
                new Paper(Lee.PART_II, "lee-2", lee::solidMixtures),
                new Paper(Martin.KEY, "martin", () -> new Martin(originals).sections()),
                new Paper(Haghighi.KEY, "haghighi", new Haghighi(originals)::sections),
                new Paper(Sovilj.KEY, "sovilj", new Sovilj(originals)::sections));
    }

    public List<Reproduction> reproduce() {
        return all.stream().map(this::reproduce).toList();
    }

    /** Takes a paper's source key or its short name. */
    public Reproduction reproduce(String name) {
        return reproduce(all.stream()
                .filter(paper -> paper.isCalled(name.strip()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("there is no paper \"" + name + "\" to reproduce. Choose one of "
                                + all.stream().map(Paper::shortName).collect(Collectors.joining(", ")) + ".")));
    }

    private Reproduction reproduce(Paper paper) {
        return new Reproduction(
                originals.published(paper.key()).get(0).source(),
                paper.sections().get());
    }

    static Section outOfReach(Figure... figures) {
        return new Section(
                "What cannot be reproduced", "The paper does not give what these would take.", List.of(figures));
    }
}
