package org.quantail.commands.risk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.series.ReadOptions;
import picocli.CommandLine.Option;

/** The options that say what to take from a file. */
final class DataOptions {
    enum Unit {
        PERCENT,
        DECIMAL
    }

    @Option(
            names = "--column",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            order = 1,
            description =
                    "Columns by name or position, or all. Default: adjusted close, else close, else the only numeric one.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--returns",
            paramLabel = "UNIT",
            order = 2,
            description = "The column holds log returns, not prices: percent (1 is 1%%) or decimal (0.01 is 1%%).")
    private @Nullable Unit returns;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            order = 3,
            description = "The first return date, such as 2008-05-14.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", order = 4, description = "The last return date.")
    private @Nullable LocalDate to;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 5,
            description = "point or comma, if the file does not show which.")
    private ReadOptions.@Nullable DecimalMark decimalMark;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            order = 6,
            description = "dmy, mdy or ymd, if the file does not show which.")
    private ReadOptions.@Nullable DateOrder dateOrder;

    @Option(
            names = "--ticker",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            order = 7,
            description = "In a table with a column of tickers: those to use, or all.")
    private List<String> tickers = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 8,
            description = "A workbook's sheet, by name or position. Default: the only one with numbers.")
    private @Nullable String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 9,
            description = "The code page of a text file that is not Unicode, such as windows-1254.")
    private @Nullable String encoding;

    List<String> columns() {
        return columns;
    }

    List<String> tickers() {
        return tickers;
    }

    /** Returns the options that were given for the file's reader, by the name that it declares them under. */
    Map<String, String> formatOptions() {
        Map<String, String> given = new TreeMap<>();
        Optional.ofNullable(sheet).ifPresent(name -> given.put("sheet", name));
        Optional.ofNullable(encoding).ifPresent(name -> given.put("encoding", name));
        return given;
    }

    ReadOptions readOptions() {
        if (from != null && to != null && from.isAfter(to)) {
            throw new InputException("--from " + from + " is after --to " + to + ". Swap them.");
        }
        ReadOptions.Content content = returns == null
                ? ReadOptions.Content.PRICES
                : returns == Unit.PERCENT ? ReadOptions.Content.PERCENT_RETURNS : ReadOptions.Content.DECIMAL_RETURNS;
        return new ReadOptions(content, from, to, decimalMark, dateOrder);
    }
}
