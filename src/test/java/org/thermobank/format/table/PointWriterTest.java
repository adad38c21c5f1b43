package org.thermobank.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.thermobank.data.DataSet;
import org.thermobank.data.Identity;
import org.thermobank.data.Measurement;
import org.thermobank.data.Property;
import org.thermobank.data.Series;
import org.thermobank.data.Source;
import org.thermobank.data.UncertaintyKind;
import org.thermobank.data.Variable;
import org.thermobank.format.Document;
import org.thermobank.format.table.points.PointWriter;

class PointWriterTest {
    private static final Identity WATER = new Identity("water", List.of("R-718"), "7732-18-5", null, "H2O");

    static DataSet madeUp(String text, double value) {
        Series series = new Series(
                new Source("#" + text + "1", text, "10.0/made-up"),
                List.of("water", "a + b", "-c", "1,4-d"),
                new Property("excess molar enthalpy", "J/mol"),
                2,
                text,
                UncertaintyKind.EXPANDED,
                List.of(new Variable("mass fraction", "kg/kg", 1, text), new Variable("wavelength", "m", null, null)),
                text);
        return new DataSet(
                series,
                List.of(
                        new Measurement(
                                null,
                                1e5,
                                List.of(0.1, 0.2, 0.3, 0.4),
                                value,
                                0.5,
                                List.of(value, Double.NaN),
                                text,
                                text),
                        new Measurement(298.15, null, List.of(), -1.234, null, List.of(0.25, 5e-7), null, null)));
    }

    static String export(List<DataSet> sets) {
        StringWriter out = new StringWriter();
        try (PointWriter writer = new PointWriter(out)) {
            writer.components(List.of(WATER));
            sets.forEach(writer::write);
        }
        return out.toString();
    }

    @net.jqwik.api.Property(seed = "1", tries = 100)
    void exportedPointsReadBackEqual(
            @ForAll
                    @StringLength(min = 1, max = 6)
                    @Chars({'=', '-', '\'', '"', ',', ';', ' ', '\t', '\r', '\n', '#', 'é', '1'})
                    String text,
            @ForAll long bits) {
        double value = Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) : -0.0;
        DataSet plain = Tables.dataSets(Tables.SOLUBILITY + "T/K,P/bar,y2\n308.15,85,0.0078")
                .get(0);
        List<DataSet> sets = List.of(madeUp(text, value), plain, plain);
        Document document = Tables.read(export(sets));
        assertThat(Tables.dataSets(document)).isEqualTo(sets);
        assertThat(document.components())
                .extracting(entry -> entry.item().identity())
                .containsExactly(WATER);
    }

    @Test
    void statesBasisAndUnitAndHoldsNoFormula() {
        assertThat(export(List.of(madeUp("=1+1", 2))))
                .contains(
                        "temperature_k,pressure_pa,mole_fraction_1",
                        "J/mol",
                        "mass fraction",
                        "kg/kg",
                        ",'=1+1",
                        ",-1.234,")
                .doesNotContain(",=", ",\"=");
    }

    @Test
    void anEditedUnitIsRefused() {
        String text = export(Tables.dataSets(Tables.PURE + "T/K,eta/cP\n300,1"));
        Tables.assertRefused(text.replace("Pa*s", "cP"), ", line 2", "is in Pa*s");
    }
}
