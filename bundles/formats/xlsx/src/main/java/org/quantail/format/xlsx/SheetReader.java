package org.quantail.format.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;

/** Reads the sheets of one workbook as rectangles of text, within one allowance of cells. */
final class SheetReader {
    private static final long MOST_CELLS = 50_000_000;

    private final CellText text = new CellText();
    private final List<Runnable> emptyFormulas = new ArrayList<>();
    private boolean calculated;
    private long cellsSeen;

    List<Row> rows(Sheet sheet) throws IOException {
        emptyFormulas.clear();
        calculated = false;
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
                List<String> cells = cells(row);
                if (!cells.isEmpty()) {
                    lines.add(line);
                    table.add(cells);
                    width = Math.max(width, cells.size());
                }
                if (Math.max(cellsSeen, (long) width * table.size()) > MOST_CELLS) {
                    throw new InputException("the workbook spans more than " + MOST_CELLS / 1_000_000
                            + " million cells. Save the columns that you need in a file of their own.");
                }
            }
        }
        // Where any formula has a result, those without one gave "". Else a program wrote them, and none was ever run.
        if (!calculated) {
            emptyFormulas.forEach(Runnable::run);
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            List<String> cells = table.get(i);
            cells.addAll(Collections.nCopies(width - cells.size(), ""));
            rows.add(new Row(lines.get(i), cells));
        }
        return rows;
    }

    /** Returns a row's cells up to the last that holds anything. */
    private List<String> cells(Iterable<Cell> row) {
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
            if (value.isEmpty()) {
                emptyFormulas.add(() -> cells.set(column, "=" + formula));
            } else if (formula != null) {
                calculated = true;
            }
        }
        return cells;
    }
}
