package org.quantail.series.cells;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.quantail.api.data.Row;

/** What vendors call their columns. Names are compared without case, accents, spaces or punctuation. */
public final class ColumnNames {
    public static final Set<String> DATE = keys("date dates tradedate tradingdate pricedate observationdate datetime timestamp"
            + " timeperiod datum data fecha tarih dato дата 日期 交易日期 日付 날짜 일자");
    /** These may also name a plain counter, so they mean dates only above Unix times. */
    public static final Set<String> TIME = keys("time t unix epoch opentime");

    public static final Set<String> TICKER =
            keys("ticker tickers symbol tic ric isin cusip permno secid tscode code stock instrument security asset");
    /** Those names of tickers that may also stand above prices. */
    public static final Set<String> HOLDING = keys("stock instrument security asset");

    public static final Set<String> COUNTER = keys("index unnamed0 no row obs");
    public static final Set<String> RETURN = keys("return returns ret logreturn logreturns");
    public static final Set<String> ADJUSTED_CLOSE =
            keys("adjclose adjustedclose closeadj closeadjusted adjcloseprice adjustedcloseprice adjusted");
    public static final Set<String> CLOSE = keys("close closelast closeprice closingprice pxlast zamkniecie kapanis schluss"
            + " schlusskurs cloture cierre chiusura fechamento slot закрытие 收盘 收盘价 收盤價 終値 종가");
    public static final Set<String> LAST = keys("last lastprice ostatnio simdi son zuletzt dernier ultimo");
    public static final Set<String> PRICE = keys("price prices obsvalue цена");

    private ColumnNames() {}

    private static Set<String> keys(String names) {
        Set<String> keys = new HashSet<>();
        for (String name : names.split(" ", -1)) {
            keys.add(key(name));
        }
        return keys;
    }

    /** Returns a name as it is compared. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        String folded = folded(name);
        for (int i = 0; i < folded.length(); i++) {
            char c = folded.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                key.append(c);
            }
        }
        return key.toString();
    }

    private static String folded(String name) {
        boolean accented = false;
        for (int i = 0; i < name.length(); i++) {
            // Java's tables of accents are slow to load, and only Latin and Greek names need them.
            accented |= name.charAt(i) >= 'À' && name.charAt(i) < 'А';
        }
        return (accented ? Normalizer.normalize(name, Normalizer.Form.NFD) : name)
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i');
    }

    /** Returns the words of a name such as AAPL.Close or "5. adjusted close". */
    public static List<String> words(String name) {
        return Arrays.asList(name.toLowerCase(Locale.ROOT).split("\\P{L}+"));
    }

    /** Tells whether any header row gives a column one of some names. */
    public static boolean isNamed(List<Row> headers, int column, Set<String> names) {
        for (Row header : headers) {
            if (names.contains(key(header.cell(column)))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a name is among some. SON in capitals is a ticker, and not the Turkish for "last". */
    public static boolean isAmong(String name, Set<String> names) {
        return names.contains(key(name)) && !name.equals("SON");
    }

    /** Tells whether a name says what kind of number a column holds, like "close", rather than whose it is. */
    public static boolean isGeneric(String name) {
        for (Set<String> names : List.of(ADJUSTED_CLOSE, CLOSE, LAST, PRICE, RETURN)) {
            if (isAmong(name, names)) {
                return true;
            }
        }
        return false;
    }
}
