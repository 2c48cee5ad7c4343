package org.quantail.series;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What vendors call their columns. Names are compared without case, accents, spaces or punctuation. */
final class ColumnNames {
    static final Set<String> DATE = Set.of(
            "date",
            "dates",
            "tradedate",
            "observationdate",
            "datetime",
            "timestamp",
            "datum",
            "data",
            "fecha",
            "tarih",
            "dato");
    /** These may also name a plain counter, so they mean dates only above Unix times. */
    static final Set<String> TIME = Set.of("time", "t", "unix", "epoch", "opentime");

    static final Set<String> RETURN = Set.of("return", "returns", "ret", "logreturn", "logreturns");
    static final Set<String> ADJUSTED_CLOSE = Set.of(
            "adjclose",
            "adjustedclose",
            "closeadj",
            "closeadjusted",
            "adjcloseprice",
            "adjustedcloseprice",
            "adjusted");
    static final Set<String> CLOSE = Set.of(
            "close",
            "closelast",
            "closeprice",
            "closingprice",
            "pxlast",
            "last",
            "lastprice",
            "zamkniecie",
            "ostatnio",
            "simdi",
            "son",
            "kapanis",
            "schluss",
            "schlusskurs",
            "zuletzt",
            "dernier",
            "cloture",
            "ultimo",
            "cierre",
            "chiusura",
            "fechamento");
    static final Set<String> PRICE = Set.of("price", "prices");

    private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

    private ColumnNames() {}

    static String key(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i');
        return NOT_LETTER_OR_DIGIT.matcher(plain).replaceAll("");
    }

    /** Tells whether a name says what kind of number a column holds, like "close", rather than whose it is. */
    static boolean isGeneric(String name) {
        String key = key(name);
        return Stream.of(ADJUSTED_CLOSE, CLOSE, PRICE, RETURN).anyMatch(names -> names.contains(key));
    }
}
