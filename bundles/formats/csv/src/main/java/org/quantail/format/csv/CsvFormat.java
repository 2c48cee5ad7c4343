package org.quantail.format.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Option;
import org.quantail.api.Plugin;
import org.quantail.api.PluginId;
import org.quantail.api.data.Row;
import org.quantail.api.data.Table;
import org.quantail.api.data.TableFormat;

/** Text with cells between tabs, semicolons, bars, commas or spaces. The content tells which. */
@Component
@PluginId("csv")
public final class CsvFormat implements TableFormat {
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("\\A\"?sep=([^\"])\"?(?=\\R)");
    private static final Pattern MARKUP = Pattern.compile(
            "\\s*+(?:<(?:!doctype|\\?xml|html|head|table|meta)\\b|\\[?\\s*+\\{\\s*+\")", Pattern.CASE_INSENSITIVE);

    private final String encoding;

    /** Creates the reader that tells the encoding itself. */
    public CsvFormat() {
        this("");
    }

    private CsvFormat(String encoding) {
        this.encoding = encoding;
    }

    @Override
    public String summary() {
        return "Delimited text: CSV, TSV and the like, in UTF-8, UTF-16 or a Windows code page";
    }

    @Override
    public List<Option> options() {
        return List.of(Option.text("encoding", "", "Set by --encoding: a code page, such as windows-1254"));
    }

    @Override
    public Plugin configure(Arguments arguments) {
        return new CsvFormat(arguments.text("encoding"));
    }

    @Override
    public boolean recognises(byte[] start) {
        return TextDecoding.isText(start);
    }

    @Override
    public boolean isLineByLine(byte[] start) {
        return TextDecoding.hasByteLineEnds(start);
    }

    @Override
    public List<Row> read(InputStream content) throws IOException {
        return readTable(content).rows();
    }

    @Override
    public Table readTable(InputStream content) throws IOException {
        TextDecoding.Decoded decoded = TextDecoding.decode(content.readAllBytes(), encoding);
        Charset charset = decoded.charset();
        return new Table(
                rows(decoded.text()), charset.equals(StandardCharsets.UTF_8) ? "" : "text in " + charset.name());
    }

    private static List<Row> rows(String text) throws IOException {
        if (MARKUP.matcher(text).lookingAt()) {
            throw new InputException("this is HTML, XML or JSON, not a table of text. If it is a web page in place of"
                    + " a download, fetch the file again; else save it as CSV or xlsx.");
        }
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        if (declared.lookingAt()) {
            return split(text.substring(declared.end()), declared.group(1).charAt(0));
        }
        char separator = Separators.of(text);
        if (separator == ' ') {
            Size.requireWithinLimits(text, '\t');
            return split(SpacedTable.tabbed(text), '\t');
        }
        return split(text, separator);
    }

    private static List<Row> split(String text, char separator) throws IOException {
        Size.requireWithinLimits(text, separator);
        List<Row> rows = text.indexOf('"') < 0 ? splitPlain(text, separator) : splitQuoted(text, separator);
        if (text.indexOf('\'') >= 0) {
            Pattern guard = Pattern.compile("^'(?=[-=+@])|(?<=;)'(?=\"*[-=+@])");
            rows.replaceAll(row -> unguarded(row, guard));
        }
        return rows;
    }

    /** Takes off the apostrophe that a writer, ours among them, puts before text that a spreadsheet would run as a formula. */
    private static Row unguarded(Row row, Pattern guard) {
        return new Row(
                row.line(),
                row.cells().stream()
                        .map(cell -> cell.indexOf('\'') < 0
                                ? cell
                                : guard.matcher(cell).replaceAll(""))
                        .toList());
    }

    /** Without quotes there is nothing to parse, and loading the parser would take longer than this does. */
    private static List<Row> splitPlain(String text, char separator) {
        String pattern = Character.isLetterOrDigit(separator) ? String.valueOf(separator) : "\\" + separator;
        List<Row> rows = new ArrayList<>();
        long number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            number++;
            if (!line.isEmpty()) {
                rows.add(new Row(number, List.of(line.split(pattern, -1))));
            }
        }
        return rows;
    }

    private static List<Row> splitQuoted(String text, char separator) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                rows.add(new Row(record.getStartingLineNumber(), record.getFields()));
            }
        } catch (CsvParseException e) {
            long line = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
            throw new InputException("line " + line + " cannot be split into cells. Check its quotation marks.", e);
        }
        return rows;
    }
}
