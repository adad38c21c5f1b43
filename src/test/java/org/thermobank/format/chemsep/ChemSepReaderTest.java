package org.thermobank.format.chemsep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.thermobank.data.Antoine;
import org.thermobank.data.ConstantKind;
import org.thermobank.data.Identity;
import org.thermobank.data.Quantity;
import org.thermobank.format.ComponentEntry;
import org.thermobank.format.Corpus;
import org.thermobank.format.Document;
import org.thermobank.format.Located;
import org.thermobank.format.xml.XmlInput;
import org.tukaani.xz.XZInputStream;

class ChemSepReaderTest {
    private static Map<Quantity, Double> amounts(ComponentEntry entry) {
        Map<Quantity, Double> amounts = new EnumMap<>(Quantity.class);
        entry.constants().forEach(set -> amounts.putAll(set.amounts()));
        return amounts;
    }

    @Test
    void readsTheWholeLibrary() throws IOException {
        Document document;
        try (InputStream in = new XZInputStream(Files.newInputStream(Corpus.file("ChemSep8.32.xml.xz")))) {
            document = ChemSepReader.read(new XmlInput("chemsep.xml", in));
        }
        Map<String, ComponentEntry> byName = document.components().stream()
                .collect(Collectors.toMap(entry -> entry.item().identity().name(), Located::item));
        assertThat(byName)
                .hasSize(431)
                .containsKeys(
                        "air",
                        "N,N-dimethylformamide",
                        "p-xylene",
                        "cis-2-butene",
                        "diethyl carbonate",
                        "N-aminoethyl piperazine");
        assertThat(document.unsupported())
                .containsEntry("a curve of solid heat capacity: one value for all temperatures is a placeholder", 89)
                .hasSize(5);
        assertThat(byName.get("n-hexane").identity())
                .isEqualTo(new Identity("n-hexane", List.of("hexane"), "110-54-3", null, "C6H14"));
        assertThat(amounts(byName.get("carbon dioxide")))
                .containsEntry(Quantity.MOLAR_MASS, 0.0440095)
                .containsEntry(Quantity.PC, 7.383e6)
                .containsEntry(Quantity.VC, 94e-6);
        assertThat(Antoine.of(ConstantKind.VAPOR_PRESSURE, amounts(byName.get("toluene")))
                        .pressure(383.75))
                .isCloseTo(101_294, withinPercentage(1));
        assertThat(amounts(byName.get("phthalic acid"))).doesNotContainKey(Quantity.VAPOR_A);
    }

    @Test
    void takesNoPlaceholderAndNoUnknownUnitAsData() {
        String madeUp = """
                <compounds><compound>
                <CompoundID value="Madeupane"/><CAS value="71-63-3"/><StructureFormula value="CH4"/>
                <MolecularWeight units="kg/kmol" value="30"/>
                <CriticalTemperature units="K" value="500"/><AcentricityFactor units="_" value="0"/>
                <NormalBoilingPointTemperature units="C" value="80"/>
                <AntoineVaporPressure units="Pa"><eqno value="10"/><A value="0"/><B value="0"/><C value="0"/></AntoineVaporPressure>
                </compound><compound/></compounds>""";
        Document document = ChemSepReader.read(
                new XmlInput("made-up.xml", new ByteArrayInputStream(madeUp.getBytes(StandardCharsets.UTF_8))));
        ComponentEntry entry = document.components().get(0).item();
        assertThat(entry.identity()).isEqualTo(Identity.named("madeupane"));
        assertThat(amounts(entry)).isEqualTo(Map.of(Quantity.MOLAR_MASS, 0.03, Quantity.TC, 500.0));
        assertThat(document.unsupported().keySet()).hasSize(2).anyMatch(reason -> reason.contains("units=\"K\""));
    }
}
