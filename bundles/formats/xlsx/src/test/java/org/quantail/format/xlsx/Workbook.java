package org.quantail.format.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a small workbook as raw XML, so that a test can say exactly what is stored. */
final class Workbook {
    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private String properties = "";
    private String namespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    Workbook sheet(String name, String state, String rows) {
        int id = parts.size();
        sheets.append("<sheet name='%s' state='%s' r:id='r%d'/>".formatted(name, state, id));
        relations.append("<Relationship Id='r%d' Target='%d.xml'/>".formatted(id, id));
        return part("xl/" + id + ".xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }

    /** Makes style 0 a number format: a built-in one if the code is empty. */
    Workbook format(int id, String code) {
        String custom = code.isEmpty() ? "" : "<numFmt numFmtId='%d' formatCode='%s'/>".formatted(id, code);
        return part(
                "xl/styles.xml",
                "<styleSheet>%s<cellXfs><xf numFmtId='%d'/></cellXfs></styleSheet>".formatted(custom, id));
    }

    Workbook from1904() {
        properties = "<workbookPr date1904='1'/>";
        return this;
    }

    Workbook calculation(String attributes) {
        properties = "<calcPr " + attributes + "/>";
        return this;
    }

    Workbook strict() {
        namespace = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        return this;
    }

    Workbook part(String name, String xml) {
        parts.put(name, xml);
        return this;
    }

    byte[] bytes() throws IOException {
        part(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/styles.xml'"
                        + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        part(
                "xl/workbook.xml",
                "<workbook xmlns:r=\"%s\">%s<sheets>%s</sheets></workbook>".formatted(namespace, properties, sheets));
        part("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        return zip();
    }

    byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
