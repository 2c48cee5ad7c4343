package org.quantail.format.csv;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells a text file's encoding from its bytes. */
final class TextDecoding {
    // Digits and separators are the same in every Windows code page, so a wrong guess can garble only a name.
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final char END_OF_FILE = 0x1a;
    private static final char BYTE_ORDER_MARK = 0xfeff;

    private TextDecoding() {}

    static boolean isText(byte[] start) {
        String text = new String(start, wideCharset(start).orElse(StandardCharsets.ISO_8859_1));
        long controls = text.chars()
                .filter(c -> c < ' ' && !Character.isWhitespace(c) && c != END_OF_FILE)
                .count();
        return controls * 50 <= text.length() && !text.startsWith("PK\3\4") && !text.startsWith("%PDF");
    }

    static String decode(byte[] bytes) {
        String text =
                wideCharset(bytes).map(charset -> new String(bytes, charset)).orElseGet(() -> narrow(bytes));
        return text.replace(String.valueOf(BYTE_ORDER_MARK), "").replace(String.valueOf(END_OF_FILE), "");
    }

    private static String narrow(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, LEGACY);
        }
    }

    /** A table is mostly ASCII, so in UTF-16 or UTF-32 its zero bytes fall in a pattern, with or without a mark. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        int groups = Math.min(bytes.length, 4096) / 4;
        StringBuilder pattern = new StringBuilder();
        for (int offset = 0; offset < 4; offset++) {
            int zeros = 0;
            for (int group = 0; group < groups; group++) {
                zeros += bytes[4 * group + offset] == 0 ? 1 : 0;
            }
            pattern.append(2 * zeros > groups ? '0' : 'x');
        }
        return switch (pattern.toString()) {
            case "x0x0" -> Optional.of(StandardCharsets.UTF_16LE);
            case "0x0x" -> Optional.of(StandardCharsets.UTF_16BE);
            case "x000" -> Optional.of(Charset.forName("UTF-32LE"));
            case "000x" -> Optional.of(Charset.forName("UTF-32BE"));
            default -> Optional.empty();
        };
    }
}
