package org.thermobank.format.table.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** Holds a workbook to the limits before a library that has none opens it. Sizes are counted, not believed. */
final class WorkbookCheck {
    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private WorkbookCheck() {}

    static void check(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            Limit.PARTS.check(parts.size());
            long unpacked = 0;
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    unpacked += IOUtils.skip(in, Limit.UNPACKED_BYTES.max() + 1L - unpacked);
                }
                Limit.UNPACKED_BYTES.check(unpacked);
            }
            for (ZipArchiveEntry part : parts) {
                if (part.getName().endsWith(".xml") || part.getName().endsWith(".rels")) {
                    try (InputStream in = zip.getInputStream(part)) {
                        checkXml(in);
                    } catch (XMLStreamException e) {
                        throw new IOException(e);
                    }
                }
            }
        }
    }

    private static void checkXml(InputStream in) throws XMLStreamException {
        // The workbook library's own parser, which unlike the JDK's prints nothing on malformed bytes.
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        int depth = 0;
        long cells = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new XMLStreamException("a workbook has no document type");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                Limit.NESTING.check(++depth);
                boolean cell = xml.getLocalName().equals("c");
                if (cell || xml.getLocalName().equals("si")) {
                    Limit.CELLS.check(++cells);
                }
                String address = cell ? xml.getAttributeValue(null, "r") : null;
                if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
                    throw new XMLStreamException("a cell lies outside the sheet");
                }
            }
        }
    }
}
