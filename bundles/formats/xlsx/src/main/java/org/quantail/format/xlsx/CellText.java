package org.quantail.format.xlsx;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** Writes a cell's stored value in full, in a spelling that has one meaning. Its format tells only what kind it is. */
final class CellText {
    // Quoted text, an escaped or padding character, or a colour, condition or locale.
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]|general");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final double LAST_SERIAL = 2_958_465;
    private static final int MOST_PLAIN_DIGITS = 40;

    private enum Kind {
        NUMBER,
        PERCENT,
        DATE
    }

    private final Map<Integer, Kind> kinds = new HashMap<>();

    String of(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return unescaped(cell.getText());
        }
        Integer format = cell.getDataFormatId();
        return switch (format == null
                ? Kind.NUMBER
                : kinds.computeIfAbsent(format, id -> kind(id, Objects.toString(cell.getDataFormatString(), "")))) {
            case NUMBER -> plain(number);
            case PERCENT -> plain(number.scaleByPowerOfTen(2)) + "%";
            case DATE -> number.signum() < 0 || number.doubleValue() > LAST_SERIAL ? plain(number) : date(cell, number);
        };
    }

    /** A workbook writes a character that XML would lose as its code, such as _x000D_ for a carriage return. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static Kind kind(int id, String format) {
        // These built-in formats are the dates of East Asian and Thai locales, and a workbook does not spell them out.
        if (format.isEmpty() && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81))) {
            return Kind.DATE;
        }
        String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (code.contains("%")) {
            return Kind.PERCENT;
        }
        boolean hasDigits = code.replaceAll("s\\.0+", "s").matches(".*[0#?].*");
        return !hasDigits && code.matches(".*[ymdhs].*") ? Kind.DATE : Kind.NUMBER;
    }

    private static String date(Cell cell, BigDecimal serial) {
        LocalDateTime moment = cell.asDate();
        if (serial.compareTo(BigDecimal.ONE) < 0) {
            return moment.toLocalTime().toString();
        }
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    /** Three decimals get a fourth, because as text 1.234 could be a thousand and more. */
    private static String plain(BigDecimal number) {
        return Math.abs(number.scale()) > MOST_PLAIN_DIGITS
                ? number.toString()
                : number.toPlainString() + (number.scale() == 3 ? "0" : "");
    }
}
