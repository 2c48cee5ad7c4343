package org.quantail.format.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.quantail.api.InputException;

/** A workbook's zip archive. It unpacks only what is asked for, and checks sizes and checksums, which the parser does not. */
final class Archive implements Closeable {
    private static final int MOST_BYTES = 512 << 20;
    private static final int MOST_PARTS = 10_000;
    private static final int CHUNK = 1 << 16;

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    Archive(byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
            parts.putIfAbsent(key(part.getName()), part);
        }
        if (parts.keySet().stream().noneMatch(name -> name.endsWith("workbook.xml"))) {
            zip.close();
            throw new InputException("this is a zip archive, but not an xlsx workbook."
                    + " Unpack it, or if it is a spreadsheet (ods, xlsb, numbers), save it as xlsx or CSV.");
        }
    }

    private static String key(String name) {
        return name.substring(name.startsWith("/") ? 1 : 0).toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    /** Opens a part, of which no more can be read than it declares. */
    InputStream open(String name) throws IOException {
        ZipArchiveEntry part = parts.get(key(name));
        if (part == null) {
            throw new ZipException(name + " is missing");
        }
        requireWithinLimits(List.of(part));
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(part))
                .setMaxCount(part.getSize())
                .get();
    }

    /** Returns an archive of those of some parts that this one has, in the spelling that the parser knows. */
    byte[] repacked(List<String> names) throws IOException {
        List<ZipArchiveEntry> wanted = names.stream()
                .map(Archive::key)
                .distinct()
                .map(parts::get)
                .filter(Objects::nonNull)
                .toList();
        requireWithinLimits(wanted);
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (ZipOutputStream repacked = new ZipOutputStream(content)) {
            repacked.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : wanted) {
                repacked.putNextEntry(new ZipEntry(part.getName()));
                copy(part, repacked);
            }
        }
        return content.toByteArray();
    }

    private static void requireWithinLimits(List<ZipArchiveEntry> wanted) {
        if (wanted.size() > MOST_PARTS
                || wanted.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MOST_BYTES) {
            throw new InputException("the workbook unpacks to more than " + (MOST_BYTES >> 20) + " MB or " + MOST_PARTS
                    + " parts. Choose a sheet with --sheet, or save it alone or as CSV.");
        }
    }

    /** Stops at the size that the archive declares, so one that lies about it costs no more. */
    private void copy(ZipArchiveEntry part, OutputStream out) throws IOException {
        CRC32 checksum = new CRC32();
        long left = part.getSize();
        String unfinished = "";
        try (InputStream stream = zip.getInputStream(part)) {
            for (byte[] bytes = stream.readNBytes(CHUNK);
                    bytes.length > 0 && left >= 0;
                    bytes = stream.readNBytes(CHUNK)) {
                left -= bytes.length;
                checksum.update(bytes);
                String text = unfinished + new String(bytes, StandardCharsets.ISO_8859_1);
                // A tag that the chunk cuts is respelt with the next one.
                int lastTag = text.lastIndexOf('<');
                int end = lastTag < Math.max(0, text.length() - CHUNK) ? text.length() : lastTag;
                out.write(respelt(text.substring(0, end)));
                unfinished = text.substring(end);
            }
        }
        out.write(respelt(unfinished));
        if (left != 0 || checksum.getValue() != part.getCrc()) {
            throw new ZipException(part.getName() + " does not match its size or checksum");
        }
    }

    /** The parser knows neither the strict dialect's namespace nor cells of ISO dates, which it can take as text. */
    private static byte[] respelt(String xml) {
        return xml.replace(" t=\"d\"", " t=\"str\"")
                .replace(
                        "\"http://purl.oclc.org/ooxml/officeDocument/relationships\"",
                        "\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
