package org.thermobank.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Words;

/**
 * What one paper prints, beside what this program computes.
 *
 * @param paper its key and citation
 * @param sections groups of figures, in reading order
 */
public record Reproduction(Source paper, List<Section> sections) {
    /** Copies the list. */
    public Reproduction {
        sections = List.copyOf(sections);
    }

    /**
     * Figures that are obtained in one way.
     *
     * @param explanation how they are computed, or why they cannot be, in sentences
     */
    public record Section(String title, String explanation, List<Figure> figures) {
        /** Copies the list. */
        public Section {
            figures = List.copyOf(figures);
        }
    }

    /**
     * One printed figure and its counterpart.
     *
     * @param place where the paper has it, such as "Table 2"; empty if it has none
     * @param unit the paper's unit, which both values are in; empty for a pure number or a statement
     * @param note a remark in sentences, or empty
     */
    public record Figure(
            String place, String name, String unit, Value printed, Value computed, Verdict verdict, String note) {}

    /**
     * A number or a statement.
     *
     * @param number at full precision; null for a statement, or where there is nothing
     * @param text for people: a printed number has the paper's digits
     */
    public record Value(@Nullable Double number, String text) {
        /** No value. */
        public static final Value NONE = new Value(null, "");
    }

    /** How a computed figure relates to the printed one. One rule holds for all papers: the first of these that applies. */
    public enum Verdict {
        NOT_REPRODUCIBLE("it needs data that the paper does not give, and nothing can stand in for them"),
        NOT_COMPARABLE("the two do not measure the same thing"),
        REPRODUCED("it rounds to the printed digits, or is the same statement"),
        CLOSE("it is within 1% of the printed figure"),
        SMALLER_DEVIATION("a deviation from the same points, and lower than the paper's"),
        LARGER_DEVIATION("a deviation from the same points, and higher than the paper's"),
        DIFFERS("any other figure");

        private final String rule;

        Verdict(String rule) {
            this.rule = rule;
        }

        /** Returns when this verdict is given, in words. */
        public String rule() {
            return rule;
        }

        /** Returns the verdict in lower-case words, such as "not comparable". */
        public String words() {
            return String.valueOf(Words.of(this));
        }
    }

    /** Returns the figures of all sections. */
    public List<Figure> figures() {
        return sections.stream().flatMap(section -> section.figures().stream()).toList();
    }
}
