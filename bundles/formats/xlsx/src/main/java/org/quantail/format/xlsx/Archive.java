package org.quantail.format.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.quantail.api.InputException;

/**
 * A workbook's zip archive, made safe to parse: the parser checks neither sizes nor checksums.
 *
 * @param content an archive of the parts that hold cells, names and styles
 * @param hasStyles whether cells can have number formats
 */
record Archive(byte[] content, boolean hasStyles) {
    private static final int MOST_BYTES = 512 << 20;
    private static final int MOST_PARTS = 10_000;

    static Archive checked(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> all = Collections.list(zip.getEntries());
            if (all.stream().noneMatch(part -> endsWith(part, "workbook.xml"))) {
                throw new InputException("this is a zip archive, but not an xlsx workbook."
                        + " Unpack it, or if it is a spreadsheet (ods, xlsb, numbers), save it as xlsx or CSV.");
            }
            List<ZipArchiveEntry> parts = all.stream()
                    .filter(part -> endsWith(part, ".xml") || endsWith(part, ".rels"))
                    .toList();
            if (parts.size() > MOST_PARTS
                    || parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MOST_BYTES) {
                throw new InputException("the workbook unpacks to more than " + (MOST_BYTES >> 20) + " MB or "
                        + MOST_PARTS + " parts. Save the sheet alone, or as CSV.");
            }
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            try (ZipOutputStream repacked = new ZipOutputStream(content)) {
                repacked.setLevel(Deflater.BEST_SPEED);
                for (ZipArchiveEntry part : parts) {
                    repacked.putNextEntry(new ZipEntry(part.getName()));
                    repacked.write(respelt(unpacked(zip, part)));
                }
            }
            return new Archive(content.toByteArray(), parts.stream().anyMatch(part -> endsWith(part, "styles.xml")));
        }
    }

    private static boolean endsWith(ZipArchiveEntry part, String ending) {
        return part.getName().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    /** Stops at the size that the archive declares, so one that lies about it costs no more. */
    private static byte[] unpacked(ZipFile zip, ZipArchiveEntry part) throws IOException {
        try (InputStream stream = zip.getInputStream(part)) {
            byte[] bytes = stream.readNBytes(Math.toIntExact(part.getSize()));
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (stream.read() >= 0 || checksum.getValue() != part.getCrc()) {
                throw new ZipException(part.getName() + " does not match its size or checksum");
            }
            return bytes;
        }
    }

    /** The parser knows neither the strict dialect's namespace nor cells of ISO dates, which it can take as text. */
    private static byte[] respelt(byte[] xml) {
        return new String(xml, StandardCharsets.ISO_8859_1)
                .replace(" t=\"d\"", " t=\"str\"")
                .replace(
                        "\"http://purl.oclc.org/ooxml/officeDocument/relationships\"",
                        "\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
