package org.quantail.format.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.Plugin;
import org.quantail.api.PluginId;
import org.quantail.api.data.Row;
import org.quantail.api.data.Table;
import org.quantail.api.data.TableFormat;

/** One sheet of an Excel workbook. A row's line is its number in the sheet. */
@Component
@PluginId("xlsx")
public final class XlsxFormat implements TableFormat {
    private static final String ZIP = "PK\3\4";
    private static final String COMPOUND_FILE = "\320\317\021\340";
    // Two returns need three prices. A cover sheet seldom has as many rows of numbers.
    private static final int FEWEST_ROWS = 3;
    private static final int MOST_LISTED = 12;
    private static final LocalDate DAY_ZERO_OF_1904 = LocalDate.of(1904, 1, 1);

    private final String sheet;

    /** Creates the reader that finds the sheet itself. */
    public XlsxFormat() {
        this("");
    }

    private XlsxFormat(String sheet) {
        this.sheet = sheet;
    }

    @Override
    public String summary() {
        return "Excel workbooks: xlsx and xlsm";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.text("sheet", "", "Set by --sheet: a name, or a position from 1"));
    }

    @Override
    public Plugin configure(Arguments arguments) {
        return new XlsxFormat(arguments.text("sheet"));
    }

    /** An old workbook is claimed too, so that its refusal can say what it is. */
    @Override
    public boolean recognises(byte[] start) {
        return signature(start).equals(ZIP) || signature(start).equals(COMPOUND_FILE);
    }

    private static String signature(byte[] content) {
        return new String(content, 0, Math.min(content.length, ZIP.length()), StandardCharsets.ISO_8859_1);
    }

    @Override
    public List<Row> read(InputStream content) throws IOException {
        return readTable(content).rows();
    }

    @Override
    public Table readTable(InputStream content) throws IOException {
        byte[] bytes = content.readAllBytes();
        if (signature(bytes).equals(COMPOUND_FILE)) {
            throw new InputException("this is an old Excel workbook (.xls), or one with a password."
                    + " Save it as xlsx with no password, or as CSV.");
        }
        try (Archive archive = new Archive(bytes)) {
            Parts parts = new Parts(archive);
            try (ReadableWorkbook workbook = parts.open(needed(parts))) {
                List<Sheet> sheets = workbook.getSheets().toList();
                SheetReader reader =
                        new SheetReader(parts, workbook.isDate1904() ? DAY_ZERO_OF_1904 : Table.USUAL_DAY_ZERO);
                return sheet.isEmpty() ? onlyTable(sheets, reader) : reader.table(named(sheets));
            }
        } catch (InputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    "the workbook is damaged or cut short. Export it again, or open it and save it as CSV.", e);
        }
    }

    /** Returns the sheets that must be unpacked. */
    private List<Sheet> needed(Parts parts) throws IOException {
        try (ReadableWorkbook outline = parts.open(List.of())) {
            List<Sheet> sheets = outline.getSheets().toList();
            return sheet.isEmpty()
                    ? sheets.stream().filter(XlsxFormat::isVisible).toList()
                    : List.of(named(sheets));
        }
    }

    private static boolean isVisible(Sheet sheet) {
        return sheet.getVisibility() == SheetVisibility.VISIBLE;
    }

    private Sheet named(List<Sheet> sheets) {
        return sheets.stream()
                .filter(candidate -> name(candidate).equalsIgnoreCase(sheet))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(candidate -> sheet.equals(String.valueOf(candidate.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        "--sheet '" + sheet + "' is not in the workbook. Its sheets are: " + list(sheets) + "."));
    }

    static String name(Sheet sheet) {
        return CellText.unescaped(sheet.getName());
    }

    private static Table onlyTable(List<Sheet> sheets, SheetReader reader) throws IOException {
        List<Sheet> tables = new ArrayList<>();
        Table none = new Table(List.of(), "");
        Table chosen = none;
        for (Sheet candidate : sheets) {
            Table table = isVisible(candidate) ? reader.table(candidate) : none;
            if (table.rows().stream().filter(XlsxFormat::holdsANumber).count() >= FEWEST_ROWS || sheets.size() == 1) {
                tables.add(candidate);
                chosen = table;
            }
        }
        if (tables.size() != 1) {
            throw new InputException((tables.isEmpty()
                            ? "no visible sheet holds a table of numbers: " + list(sheets)
                            : "several sheets hold numbers: " + list(tables))
                    + ". Choose with --sheet NAME.");
        }
        return chosen;
    }

    /** Numbers are often stored as text, so the type of a cell does not tell. */
    private static boolean holdsANumber(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> cell.startsWith("=")
                        || (cell.chars().anyMatch(Character::isDigit)
                                && cell.chars().noneMatch(Character::isLetter)));
    }

    private static String list(List<Sheet> sheets) {
        return sheets.stream()
                        .limit(MOST_LISTED)
                        .map(listed -> name(listed) + " (" + (listed.getIndex() + 1) + ")")
                        .collect(Collectors.joining(", "))
                + (sheets.size() > MOST_LISTED ? " and " + (sheets.size() - MOST_LISTED) + " more" : "");
    }
}
