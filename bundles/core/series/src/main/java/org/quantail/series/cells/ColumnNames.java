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
    public static final Set<String> DATE =
            keys("date dates tradedate tradingdate pricedate observationdate datetime timestamp"
                    + " timeperiod datum data fecha tarih dato дата 日期 交易日期 日付 基準日 年月日 日時 날짜 일자");
    /** These may also name a plain counter, so they mean dates only above what looks like them. */
    public static final Set<String> TIME =
            keys("time t ts dt day period year unix unixtime epoch opentime closetime starttime");

    public static final Set<String> CLOCK = keys("time hour zeit uhrzeit heure hora czas saat время 时间 時間 時刻 시간");
    public static final Set<String> OPENING_TIME = keys("opentime starttime timeopen timeperiodstart");
    public static final Set<String> OPEN =
            keys("open o openprice pxopen eroffnung erster ouverture apertura otwarcie acilis 开盘 开盘价 始値 시가");

    public static final Set<String> TICKER =
            keys("ticker tickers symbol tic ric isin cusip permno secid tscode code stock instrument security asset");
    /** Those names of tickers that may also stand above prices. */
    public static final Set<String> HOLDING = keys("stock instrument security asset");

    public static final Set<String> COUNTER = keys("index unnamed0 no row obs");
    public static final Set<String> RETURN = keys("return returns ret dlyret logreturn logreturns");
    public static final Set<String> PROFIT = keys("pnl pl pandl profit profitloss profitandloss dailypnl dailypl");
    public static final Set<String> ADJUSTED_CLOSE = keys(
            "adjclose adjustedclose closeadj closeadjusted adjcloseprice adjustedcloseprice adjusted 調整後終値 終値調整値 调整后收盘价 수정종가");
    public static final Set<String> CLOSE =
            keys("close closelast closeprice closingprice pxlast zamkniecie kapanis schluss"
                    + " schlusskurs cloture cierre chiusura fechamento slot закрытие 收盘 收盘价 收盤價 終値 終値円 基準価額 基準価額円 종가");
    public static final Set<String> LAST = keys("last lastprice ostatnio simdi son zuletzt dernier ultimo 현재가 現在値 最新价");
    public static final Set<String> PRICE = keys("price prices prc dlyprc prccd obsvalue цена");

    private static final Set<String> OTHER_FIELDS = keys("high low volume vol bid ask");

    private ColumnNames() {}

    /** Returns the keys of names that are separated by spaces. */
    public static Set<String> keys(String names) {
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

    /** Tells whether a name is that of a part of a bar or a quote, such as "open" or "close". */
    public static boolean isField(String name) {
        return isGeneric(name) || isAmong(name, OPEN) || isAmong(name, OTHER_FIELDS);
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
