package org.thermobank.format.thermoml;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.thermobank.base.Numbers;
import org.thermobank.data.BadInputException;
import org.thermobank.data.DataSet;
import org.thermobank.data.Source;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.format.xml.Element;
import org.thermobank.format.xml.XmlInput;

/** Reads a ThermoML file of either of NIST's editions, leniently: many real files fail the schema. */
public final class ThermoMlReader {
    /** The name of a ThermoML file's root element. */
    public static final String ROOT = "DataReport";

    /** A constraint is written once and held at every point, so a file's size does not bound its memory. */
    private static final long MAX_NUMBERS = 5_000_000;

    private final XmlInput xml;
    private final Compounds compounds = new Compounds();
    private final List<Located<DataSet>> dataSets = new ArrayList<>();
    private final Map<String, Integer> unsupported = new HashMap<>();
    private Source source;
    private long numbers;

    private ThermoMlReader(XmlInput xml) {
        this.xml = xml;
        this.source = Citation.read(new Element("Citation"), xml.name());
    }

    /**
     * Reads a file. Every property value in it becomes one measurement or is counted as unsupported. The caller closes
     * the stream.
     *
     * @throws BadInputException if it is not well-formed ThermoML, or is past a limit
     */
    public static Document read(String name, InputStream in) {
        return read(new XmlInput(name, in));
    }

    /** As above, for a file that has been opened to see its root. */
    public static Document read(XmlInput xml) {
        if (!xml.root().name().equals(ROOT)) {
            throw new BadInputException("this is not ThermoML, whose root is <DataReport>.").at(xml.name());
        }
        return new ThermoMlReader(xml).document();
    }

    private Document document() {
        for (Element record = xml.next(); record != null; record = xml.next()) {
            switch (record.name()) {
                case "Citation" -> readCitation(record);
                case "Compound" -> compounds.add(record, xml.place(record), source);
                case "PureOrMixtureData" -> readData(record);
                case "ReactionData" ->
                    count("reaction data", propertyValues(record).count());
                default ->
                    count(
                            "values in an unknown element <" + record.name() + ">",
                            propertyValues(record).count());
            }
            count(
                    "equations, which are not measured values",
                    record.children("Equation").size());
        }
        List<String> remarks =
                List.of("ThermoML from " + source.key() + " with " + Numbers.count(dataSets.size(), "data set"));
        return new Document(
                xml.name(), true, compounds.entries(), dataSets, List.of(), List.of(), unsupported, remarks);
    }

    private void readCitation(Element citation) {
        try {
            source = Citation.read(citation, xml.name());
        } catch (BadInputException e) {
            throw e.at(xml.place(citation));
        }
    }

    private void checkSize(Element data) {
        long width = 1
                + Stream.of("Component", "Constraint", "Variable")
                        .mapToLong(tag -> data.children(tag).size())
                        .sum();
        numbers += width
                * Math.max(
                        data.children("NumValues").size(), propertyValues(data).count());
        if (numbers > MAX_NUMBERS) {
            throw new BadInputException("the file's points hold more than " + Numbers.count(MAX_NUMBERS, "number")
                            + ", which is the limit. Split it.")
                    .at(xml.place(data));
        }
    }

    private void readData(Element data) {
        checkSize(data);
        Map<String, Integer> unread = new HashMap<>();
        propertyValues(data).forEach(value -> {
            if (value.child("PropLimit") == null) {
                unread.merge(Objects.requireNonNullElse(value.text("nPropNumber"), ""), 1, Integer::sum);
            } else {
                count("upper or lower limits, which are not measured values", 1);
            }
        });
        String fault = "a value belongs to no declared property.";
        try {
            Block block = Block.read(data, compounds);
            List<Element> properties = data.children("Property");
            if (properties.stream()
                            .map(p -> p.requiredText("nPropNumber"))
                            .distinct()
                            .count()
                    < properties.size()) {
                throw new BadInputException("two properties have the same <nPropNumber>.");
            }
            for (Element property : properties) {
                Integer values = unread.remove(property.requiredText("nPropNumber"));
                if (values != null) {
                    readProperty(data, block, property, values);
                }
            }
        } catch (BadInputException e) {
            fault = String.valueOf(e.getMessage());
        }
        count(unreadable(data, fault), unread.values().stream().mapToInt(n -> n).sum());
    }

    private void readProperty(Element data, Block block, Element property, int values) {
        try {
            DataSetReader reader = new DataSetReader(
                    block, PropertyElement.read(property, block, compounds), data.children("NumValues"));
            dataSets.add(new Located<>(reader.read(source, compounds), xml.place(data)));
        } catch (BadInputException e) {
            count(unreadable(data, String.valueOf(e.getMessage())), values);
        }
    }

    private String unreadable(Element data, String fault) {
        return "unreadable data set at " + xml.place(data) + ": " + fault;
    }

    private static Stream<Element> propertyValues(Element data) {
        return data.children("NumValues").stream().flatMap(point -> point.children("PropertyValue").stream());
    }

    private void count(String reason, long values) {
        if (values > 0) {
            unsupported.merge(reason, Math.toIntExact(values), Integer::sum);
        }
    }
}
