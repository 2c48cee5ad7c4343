package org.quantail.format.csv;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.quantail.api.InputException;

/** Tells a text file's encoding from its bytes. */
final class TextDecoding {
    // Digits and separators are the same in every code page, so a wrong guess can garble only a name.
    private static final String WESTERN = "windows-1252";
    private static final String JAPANESE = "windows-31j";
    // A code page, then words for the date or the close that show a header to be in it.
    private static final List<String> TELLTALES = List.of(
            "windows-1254 Tarih TARİH",
            "windows-1250 Zamknięcie Najwyższy Dátum Záró Závěr",
            "windows-1251 Дата",
            "GBK 日期 收盘 时间",
            "Big5 日期 收盤",
            "windows-31j 日付 基準日 年月日 終値",
            "EUC-JP 日付 基準日 年月日 終値",
            "x-windows-949 날짜 일자 종가");
    private static final int SAMPLED_BYTES = 4096;
    private static final char ESCAPE = 0x1b;
    private static final char END_OF_FILE = 0x1a;
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char UNDECODED = 0xfffd;

    record Decoded(String text, Charset charset) {
        static Decoded of(byte[] bytes, Charset charset) {
            return new Decoded(
                    new String(bytes, charset)
                            .replace(String.valueOf(BYTE_ORDER_MARK), "")
                            .replace(String.valueOf(END_OF_FILE), ""),
                    charset);
        }
    }

    private TextDecoding() {}

    static boolean isText(byte[] start) {
        String text = new String(start, unicode(start).orElse(StandardCharsets.ISO_8859_1));
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            controls += c < ' ' && !Character.isWhitespace(c) && c != END_OF_FILE && c != ESCAPE ? 1 : 0;
        }
        return controls * 50 <= text.length() && !text.startsWith("PK\3\4") && !text.startsWith("%PDF");
    }

    /** Tells whether every byte 10 ends a line, which is not so in UTF-16 or UTF-32. */
    static boolean hasByteLineEnds(byte[] start) {
        return unicode(start).orElse(StandardCharsets.UTF_8).equals(StandardCharsets.UTF_8);
    }

    /** {@code encoding} is the one that the user names, or empty. */
    static Decoded decode(byte[] bytes, String encoding) {
        return encoding.isEmpty() ? guessed(bytes) : Decoded.of(bytes, named(bytes, encoding));
    }

    private static Decoded guessed(byte[] bytes) {
        Optional<Charset> shown = unicode(bytes);
        Decoded first = Decoded.of(bytes, shown.orElse(StandardCharsets.UTF_8));
        return shown.isPresent() || first.text().indexOf(UNDECODED) < 0 || fits(bytes, StandardCharsets.UTF_8)
                ? first
                : Decoded.of(bytes, codePage(bytes));
    }

    private static Charset named(byte[] bytes, String encoding) {
        Charset charset;
        try {
            charset = Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--encoding '" + encoding + "' is not known. Give a name such as windows-1250 or Shift_JIS.", e);
        }
        // What Windows saves as Shift-JIS has more characters than the standard.
        if (charset.name().equals("Shift_JIS") && !fits(bytes, charset)) {
            charset = Charset.forName(JAPANESE);
        }
        Optional<Charset> shown = unicode(bytes);
        if (shown.isPresent() ? !shown.get().name().startsWith(charset.name()) : !fits(bytes, charset)) {
            throw new InputException("the file is not in " + charset.name()
                    + shown.map(own -> ", but in " + own.name()).orElse("") + ". Correct --encoding, or leave it out.");
        }
        return shown.orElse(charset);
    }

    private static boolean fits(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static Charset codePage(byte[] bytes) {
        for (String telltale : TELLTALES) {
            List<String> words = List.of(telltale.split(" ", -1));
            if (Charset.isSupported(words.get(0))) {
                Charset charset = Charset.forName(words.get(0));
                String start = new String(bytes, 0, Math.min(bytes.length, SAMPLED_BYTES), charset);
                if (words.stream().skip(1).anyMatch(start::contains)) {
                    return charset;
                }
            }
        }
        return Charset.forName(isJapanese(bytes) ? JAPANESE : WESTERN);
    }

    /** Shift-JIS starts its kana and commonest kanji with bytes that other code pages keep for rare signs. */
    private static boolean isJapanese(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, SAMPLED_BYTES), StandardCharsets.ISO_8859_1);
        // Two such characters, of which one ends beyond ASCII, as words in curly quotes do not; or 年 or 月 after a
        // digit.
        Pattern telling = Pattern.compile(
                "[\\x81-\\x9f][\\x80-\\xfc][\\x81-\\x9f]|[\\x81-\\x9f][@-~][\\x81-\\x9f][\\x80-\\xfc]|\\d(?:\\x94N|\\x8c\\x8e)");
        return telling.matcher(start).find() && Charset.isSupported(JAPANESE) && fits(bytes, Charset.forName(JAPANESE));
    }

    private static Optional<Charset> unicode(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 3), StandardCharsets.ISO_8859_1);
        Optional<Charset> wide = wideCharset(bytes);
        if (wide.isPresent()) {
            return wide;
        }
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return Optional.of(start.startsWith("\377") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return start.equals("\357\273\277") ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** A table is mostly ASCII, so in UTF-16 or UTF-32 its zero bytes fall in a pattern, with or without a mark. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        int groups = Math.min(bytes.length, SAMPLED_BYTES) / 4;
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
