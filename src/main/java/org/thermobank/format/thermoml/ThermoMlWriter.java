package org.thermobank.format.thermoml;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.DataSet;
import org.thermobank.data.Identity;
import org.thermobank.data.Measurement;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.format.CircumstanceJson;
import org.thermobank.format.xml.Element;
import org.thermobank.format.xml.Names;
import org.thermobank.format.xml.XmlOutput;

/** Writes one source's points as valid ThermoML. Each data set is read back before it is written. */
public final class ThermoMlWriter {
    private static final String NAMESPACE = "http://www.iupac.org/namespaces/ThermoML";
    private static final Pattern YEAR = Pattern.compile(" ((?:1[89]|20)\\d\\d)[a-z]?$");

    /** Keeps a data set well inside the reader's limit for one record. */
    private static final int POINTS_IN_A_SET = 20_000;

    private final Source source;
    private final List<Identity> identities;
    private final XmlOutput xml;
    private final Compounds compounds = new Compounds();
    private final List<String> shortfalls = new ArrayList<>();

    private ThermoMlWriter(Source source, List<Identity> identities, XmlOutput xml) {
        this.source = source;
        this.identities = identities;
        this.xml = xml;
    }

    /**
     * Writes a file, and flushes the stream without closing it.
     *
     * @param identities those of the data sets' components; any others are not written
     * @return a sentence for each thing that was left out, or that only this program will find in the file
     * @throws UncheckedIOException if the stream fails
     */
    public static List<String> write(
            Source source, List<Identity> identities, List<DataSet> dataSets, OutputStream out) {
        Map<String, Identity> byName = new HashMap<>();
        identities.forEach(identity -> byName.put(identity.name(), identity));
        List<Identity> used = dataSets.stream()
                .flatMap(set -> set.series().components().stream())
                .distinct()
                .map(name -> byName.getOrDefault(name, Identity.named(name)))
                .toList();
        ThermoMlWriter writer = new ThermoMlWriter(source, used, new XmlOutput(out, ThermoMlReader.ROOT, NAMESPACE));
        writer.writeHead();
        for (DataSet set : dataSets) {
            List<Measurement> points = set.measurements();
            for (int start = 0; start < points.size(); start += POINTS_IN_A_SET) {
                writer.write(new DataSet(
                        set.series(), points.subList(start, Math.min(points.size(), start + POINTS_IN_A_SET))));
            }
        }
        writer.xml.finish();
        return List.copyOf(writer.shortfalls);
    }

    private void writeHead() {
        xml.write(new Element("Version").with("nVersionMajor", "4").with("nVersionMinor", "0"));
        Matcher year = YEAR.matcher(source.key());
        Element citation = new Element("Citation")
                .with("yrPubYr", year.find() ? year.group(1) : null)
                .with("sTitle", Objects.requireNonNullElse(source.citation(), source.key()))
                .with("sDOI", source.doi());
        Annotation.KEY.write(citation, source.key(), null);
        Annotation.CITATION.write(
                citation,
                source.citation(),
                Citation.read(citation, source.key()).citation());
        xml.write(citation);
        for (int i = 0; i < identities.size(); i++) {
            Identity identity = identities.get(i);
            Element compound = new Element("Compound");
            compound.add("RegNum")
                    .with(
                            "nCASRNum",
                            identity.cas() == null ? null : identity.cas().replace("-", ""))
                    .with("nOrgNum", Integer.toString(i + 1));
            compound.with("sStandardInChIKey", identity.inchiKey()).with("sCommonName", identity.name());
            identity.aliases().forEach(alias -> compound.with("sCommonName", alias));
            compound.with("sFormulaMolec", identity.formula());
            Annotation.NAME.write(compound, identity.name(), Names.midSentence(identity.name()));
            compounds.add(compound, source.key(), source);
            xml.write(compound);
        }
    }

    private void write(DataSet set) {
        String subject = source.key() + ", " + set.series().property().name() + " of "
                + set.series().system() + ": ";
        try {
            int components = set.series().components().size();
            // The fewest columns of mole fractions from which exactly the same ones follow.
            for (int fractions : components == 1 ? List.of(0) : List.of(0, components - 1, components)) {
                DataSetElement draft = new DataSetElement(set, identities, fractions);
                Element data = draft.element();
                Block block = Block.read(data, compounds);
                DataSet back = new DataSetReader(
                                block,
                                PropertyElement.read(data.required("Property"), block, compounds),
                                data.children("NumValues"))
                        .read(source, compounds);
                if (sameNumbers(set, back)) {
                    annotate(data, set, back);
                    xml.write(data);
                    draft.losses().forEach(loss -> shortfalls.add(subject + loss));
                    reportExcluded(subject, set);
                    return;
                }
            }
            throw new BadInputException("ThermoML would read as something else. Export it as CSV.");
        } catch (BadInputException e) {
            shortfalls.add(subject + Numbers.count(set.measurements().size(), "point") + " left out, because "
                    + e.getMessage());
        }
    }

    private void reportExcluded(String subject, DataSet set) {
        long excluded = set.measurements().stream()
                .filter(point -> point.exclusion() != null)
                .count();
        if (excluded > 0) {
            shortfalls.add(subject + "other programs will take " + Numbers.count(excluded, "excluded point")
                    + " as good, since ThermoML has no way to exclude one.");
        }
    }

    private static boolean sameNumbers(DataSet set, DataSet back) {
        Series series = set.series();
        int[] carried = IntStream.range(0, series.variables().size())
                .filter(i -> DataSetElement.carries(series.variables().get(i)))
                .toArray();
        List<String> components = back.series().components();
        if (!series.property().equals(back.series().property())
                || !Set.copyOf(series.components()).equals(Set.copyOf(components))
                || carried.length != back.series().variables().size()) {
            return false;
        }
        for (int i = 0; i < set.measurements().size(); i++) {
            Measurement point = set.measurements().get(i);
            Measurement read = back.measurements().get(i);
            List<Double> fractions = point.fractions().isEmpty()
                    ? List.of()
                    : components.stream()
                            .map(name ->
                                    point.fractions().get(series.components().indexOf(name)))
                            .toList();
            boolean same = point.value() == read.value()
                    && equal(
                            Arrays.asList(point.temperature(), point.pressure()),
                            Arrays.asList(read.temperature(), read.pressure()))
                    && (components.size() == 1 || equal(fractions, read.fractions()))
                    && equal(
                            Arrays.stream(carried)
                                    .mapToObj(point.variables()::get)
                                    .toList(),
                            read.variables());
            if (!same) {
                return false;
            }
        }
        return true;
    }

    /** Compares numbers, taking -0 as 0. */
    private static boolean equal(List<? extends @Nullable Double> a, List<? extends @Nullable Double> b) {
        return a.size() == b.size()
                && IntStream.range(0, a.size()).allMatch(i -> {
                    Double number = a.get(i);
                    return Objects.equals(number == null ? null : Double.valueOf(number + 0.0), b.get(i));
                });
    }

    private static void annotate(Element data, DataSet set, DataSet back) {
        Element property = data.required("Property");
        Annotation.PHASE.write(property, set.series().phase(), back.series().phase());
        Annotation.NOTE.write(property, set.series().note(), back.series().note());
        Annotation.CIRCUMSTANCES.write(
                property,
                CircumstanceJson.write(set.series().circumstances()),
                CircumstanceJson.write(back.series().circumstances().stream()
                        .map(one -> one.moved(i -> set.series()
                                .components()
                                .indexOf(back.series().components().get(i))))
                        .toList()));
        List<Element> points = data.children("NumValues");
        for (int i = 0; i < points.size(); i++) {
            Element value = points.get(i).required("PropertyValue");
            Measurement point = set.measurements().get(i);
            Measurement read = back.measurements().get(i);
            Annotation.EXCLUDED.write(value, point.exclusion(), read.exclusion());
            Annotation.NOTE.write(value, point.note(), read.note());
        }
    }
}
