package org.thermobank.report.site;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.stream.Stream;
import org.thermobank.data.Source;

/** The table of sources at the foot of a page. */
final class Citations {
    private Citations() {}

    static HtmlTable of(Stream<Source> sources) {
        return new HtmlTable.Of<Source>()
                .column("Source", HtmlTable.Style.WORDS, Source::key)
                .column("Citation", HtmlTable.Style.PROSE, Source::citation)
                .column("DOI", HtmlTable.Style.WORDS, source -> source.doi() == null ? null : link(source.doi()))
                .rows(sources.distinct()
                        .sorted(Comparator.comparing(Source::key))
                        .toList());
    }

    private static Page.Link link(String doi) {
        return new Page.Link(
                doi,
                "https://doi.org/"
                        + URLEncoder.encode(doi, StandardCharsets.UTF_8)
                                .replace("%2F", "/")
                                .replace("+", "%20"));
    }
}
