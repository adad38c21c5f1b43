package org.thermobank.report.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.thermobank.data.Reproduction;
import org.thermobank.report.plot.PaperFigures;
import org.thermobank.report.site.HtmlTable.Style;
import org.thermobank.report.site.Page.Section;

/** The page of the five papers: their figures, and what they print beside what is computed. */
final class PapersPage {
    static final String PATH = "papers.html";

    private PapersPage() {}

    static Page of(List<Reproduction> papers, PaperFigures figures) {
        List<Section> sections = new ArrayList<>();
        for (Reproduction paper : papers) {
            PaperFigures.Plates plates = figures.of(paper.paper().key());
            sections.add(new Section(
                    paper.paper().key(),
                    List.of(Objects.requireNonNullElse(paper.paper().citation(), ""), plates.note()),
                    plates.figures(),
                    paper.sections().stream().map(PapersPage::table).toList()));
        }
        sections.add(Section.of(
                "Verdicts",
                "The first that applies is given.",
                new HtmlTable.Of<Reproduction.Verdict>()
                        .column("Verdict", Style.LINES, Reproduction.Verdict::words)
                        .column("When", Style.PROSE, Reproduction.Verdict::rule)
                        .rows(List.of(Reproduction.Verdict.values()))));
        return new Page(
                PATH,
                "Printed beside computed",
                "The five papers",
                List.of(new Page.Link(
                        "The tables are what \"thermobank reproduce\" prints, in the papers' own units.", null)),
                sections);
    }

    private static HtmlTable table(Reproduction.Section section) {
        boolean numbers = section.figures().stream()
                .flatMap(row -> Stream.of(row.printed(), row.computed()))
                .allMatch(value -> value.number() != null || value.text().isEmpty());
        Style values = numbers ? Style.NUMBER : Style.WORDS;
        return new HtmlTable.Of<Reproduction.Figure>()
                .column("Place", Style.LINES, Reproduction.Figure::place)
                .column(
                        "Figure",
                        Style.PROSE,
                        row -> row.name() + (row.unit().isEmpty() ? "" : " (" + row.unit() + ")"))
                .column("Printed", values, row -> row.printed().text())
                .column("Computed", values, row -> row.computed().text())
                .column("Verdict", Style.LINES, row -> row.verdict().words())
                .column("Note", Style.PROSE, Reproduction.Figure::note)
                .rows(section.title(), section.explanation(), section.figures());
    }
}
