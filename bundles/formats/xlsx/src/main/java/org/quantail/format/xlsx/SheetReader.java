package org.quantail.format.xlsx;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;
import org.quantail.api.data.Table;

/** Reads the sheets of one workbook as rectangles of text, within one allowance of cells. */
final class SheetReader {
    private static final long MOST_CELLS = 50_000_000;

    private final CellText text = new CellText();
    private final Parts parts;
    private final Formulas.Results results;
    private final LocalDate dayZero;
    private long cellsSeen;

    SheetReader(Parts parts, LocalDate dayZero) throws IOException {
        this.parts = parts;
        this.results = parts.results();
        this.dayZero = dayZero;
    }

    Table table(Sheet sheet) throws IOException {
        Formulas formulas = new Formulas();
        CurrencyFormats currencies = new CurrencyFormats();
        List<Long> hiddenLines = new ArrayList<>();
        List<Long> lines = new ArrayList<>();
        List<List<String>> table = new ArrayList<>();
        int width = 0;
        long line = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator(); rows.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row row = rows.next();
                // A row need not state its number.
                line = Math.max(line + 1, row.getRowNum());
                cellsSeen += row.getCellCount();
                List<String> cells = cells(row, formulas, currencies);
                if (!cells.isEmpty()) {
                    lines.add(line);
                    table.add(cells);
                    if (row.isHidden()) {
                        hiddenLines.add(line);
                    }
                    width = Math.max(width, cells.size());
                }
                if (Math.max(cellsSeen, (long) width * table.size()) > MOST_CELLS) {
                    throw new InputException("the workbook spans more than " + MOST_CELLS / 1_000_000
                            + " million cells. Save the columns that you need in a file of their own.");
                }
            }
        }
        Map<Integer, List<String>> warnings = new HashMap<>();
        BiConsumer<Integer, String> warn = (column, warning) ->
                warnings.computeIfAbsent(column, key -> new ArrayList<>()).add(warning);
        currencies.showWhereMixed();
        formulas.settle(results, warn);
        parts.hiddenColumns(sheet).get(0, width).stream()
                .forEach(column ->
                        warn.accept(column, "is hidden in the workbook. Check that it is the one that you mean."));
        for (int column = 0; column < width && !hiddenLines.isEmpty(); column++) {
            warn.accept(
                    column,
                    "is read with the rows that the workbook hides or filters out: " + hiddenLines.size()
                            + " from line " + hiddenLines.get(0) + " on.");
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            List<String> cells = table.get(i);
            cells.addAll(Collections.nCopies(width - cells.size(), ""));
            rows.add(new Row(lines.get(i), cells));
        }
        return new Table(rows, "sheet '" + XlsxFormat.name(sheet) + "'", dayZero, warnings);
    }

    /** Returns a row's cells up to the last that holds anything. */
    private List<String> cells(Iterable<Cell> row, Formulas formulas, CurrencyFormats currencies) {
        List<String> cells = new ArrayList<>();
        for (Cell cell : row) {
            String value = cell == null ? "" : text.of(cell);
            String formula = cell == null ? null : cell.getFormula();
            if (value.isEmpty() && formula == null) {
                continue;
            }
            int column = cell.getColumnIndex();
            cells.addAll(Collections.nCopies(column - cells.size(), ""));
            cells.add(value);
            currencies.add(cell, cells);
            if (formula != null) {
                formulas.add(cell, cells);
            }
        }
        return cells;
    }
}
