package org.thermobank.format.thermoml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.thermobank.data.DataSet;
import org.thermobank.data.Identity;
import org.thermobank.data.Measurement;
import org.thermobank.data.Phases;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.data.UncertaintyKind;
import org.thermobank.data.Variable;
import org.thermobank.format.Corpus;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.xml.sax.SAXException;

class ThermoMlWriterTest {
    private static final Source SOURCE = new Source("Made up <1> 2001", "A notebook ?> \u0001 of Åsa's", null);
    private static final List<Identity> IDENTITIES = List.of(
            new Identity("water", List.of("oxidane"), "7732-18-5", "XLYOFNOQVPJJNP-UHFFFAOYSA-N", "H2O"),
            new Identity("Solvent Blue", List.of(), null, null, "C2H6O"),
            Identity.named("third"));

    private static DataSet set(
            Property property, int components, String phase, List<Variable> variables, Measurement... points) {
        List<String> names =
                IDENTITIES.stream().limit(components).map(Identity::name).toList();
        Integer subject = property.equals(Property.SOLUBILITY) ? components - 1 : null;
        return new DataSet(
                new Series(SOURCE, names, property, subject, phase, UncertaintyKind.STANDARD, variables, null),
                List.of(points));
    }

    /** Made-up points of every modelled property, as tables give them. */
    private static List<DataSet> tables() {
        List<Variable> none = List.of();
        return List.of(
                set(Property.SOLUBILITY, 2, null, none, new Measurement(308.15, 88.1e5, List.of(), 0.0078)),
                set(Property.SOLUBILITY, 3, null, none, new Measurement(308.15, 100 * 101325.0 / 3, List.of(), 1e-9)),
                set(
                        Property.VISCOSITY,
                        2,
                        null,
                        none,
                        new Measurement(
                                298.15,
                                null,
                                List.of(0.3, 0.7),
                                1e-3,
                                1e-5,
                                List.of(),
                                "the cell ?> \"leaked\"\n",
                                "printed 0.1"),
                        new Measurement(298.15, 1e5, List.of(0.0, 1.0), 2e-3)),
                set(
                        Property.KINEMATIC_VISCOSITY,
                        3,
                        Phases.LIQUID,
                        none,
                        new Measurement(298.15, null, List.of(0.1, 0.7, 1 - 0.1 - 0.7), 1e-6)),
                set(
                        Property.DENSITY,
                        2,
                        null,
                        List.of(new Variable("mass fraction", "kg/kg", 0, null)),
                        new Measurement(298.15, null, List.of(0.7189, 0.2811), 910, null, List.of(0.5), null, null)),
                set(
                        Property.MOLAR_VOLUME,
                        1,
                        Phases.SATURATED_VAPOR,
                        none,
                        new Measurement(373.15, 101418.0, List.of(), 0.03)),
                set(Property.VAPOR_PRESSURE, 1, null, none, new Measurement(373.15, null, List.of(), 101418.1)),
                set(Property.SUBLIMATION_PRESSURE, 1, null, none, new Measurement(250.0, null, List.of(), 76.0)),
                set(
                        Property.BUBBLE_PRESSURE,
                        2,
                        null,
                        List.of(new Variable("mole fraction", "mol/mol", 0, Phases.GAS)),
                        new Measurement(300.0, null, List.of(0.25, 0.75), 8e3, null, List.of(0.2), null, null)));
    }

    private static List<DataSet> sets(Document document) {
        return document.dataSets().stream().map(Located::item).toList();
    }

    private static List<Identity> identities(Document document) {
        return document.components().stream()
                .map(entry -> entry.item().identity())
                .toList();
    }

    private static Validator validator() throws SAXException {
        return SchemaFactory.newDefaultInstance()
                .newSchema(Corpus.file("ThermoML.xsd").toFile())
                .newValidator();
    }

    @Test
    void tablesReadBackUnchanged() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> shortfalls = ThermoMlWriter.write(SOURCE, IDENTITIES, tables(), out);
        Document back = MadeUp.read(out.toString(StandardCharsets.UTF_8));
        assertThat(sets(back)).isEqualTo(tables());
        assertThat(identities(back)).isEqualTo(IDENTITIES);
        assertThat(shortfalls)
                .singleElement()
                .asString()
                .contains("viscosity of water + Solvent Blue", "1 excluded point");
    }

    @Test
    void theStandardElementsAloneGiveTheSamePoints() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ThermoMlWriter.write(SOURCE, IDENTITIES, tables(), out);
        List<DataSet> back =
                sets(MadeUp.read(out.toString(StandardCharsets.UTF_8).replaceAll("<\\?thermobank.*\\?>", "")));
        assertThat(back)
                .usingRecursiveComparison()
                .ignoringFields(
                        "series.source",
                        "series.components",
                        "series.phase",
                        "series.note",
                        "series.circumstances",
                        "measurements.exclusion",
                        "measurements.note")
                .isEqualTo(tables());
        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains("<nVarValue>8810</nVarValue>", "<nPropValue>101.4181</nPropValue>");
    }

    @Test
    void saysWhatItLeavesOut() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Measurement point = new Measurement(300.0, null, List.of(), 996, null, List.of(7.0), null, null);
        List<Variable> run = List.of(new Variable("run", "1", null, null));
        List<String> shortfalls = ThermoMlWriter.write(
                SOURCE,
                IDENTITIES,
                List.of(
                        set(new Property("taste", "1"), 1, null, run, point),
                        set(Property.DENSITY, 1, null, run, point)),
                out);
        assertThat(shortfalls)
                .satisfiesExactly(
                        first -> assertThat(first).contains("taste of water: 1 point left out"),
                        second -> assertThat(second).contains("the variable \"run\" is left out"));
        assertThat(sets(MadeUp.read(out.toString(StandardCharsets.UTF_8)))).hasSize(1);
    }

    @Test
    void tablesAreValidAgainstTheSchema() throws IOException, SAXException {
        Validator validator = validator();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ThermoMlWriter.write(SOURCE, IDENTITIES, tables(), out);
        validator.validate(new StreamSource(new ByteArrayInputStream(out.toByteArray())));
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("<PureOrMixtureData>");
    }

    @Test
    void theArchivesFilesAreValidAndReadBackUnchanged() throws IOException, SAXException {
        Validator validator = validator();
        for (String name : Corpus.thermoMlFiles()) {
            Document document = Corpus.thermoMl(name);
            List<DataSet> sets = sets(document);
            if (!sets.isEmpty()) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                ThermoMlWriter.write(sets.get(0).series().source(), identities(document), sets, out);
                validator.validate(new StreamSource(new ByteArrayInputStream(out.toByteArray())));
                assertThat(sets(MadeUp.read(out.toString(StandardCharsets.UTF_8))))
                        .as(name)
                        .isEqualTo(sets);
            }
        }
    }
}
