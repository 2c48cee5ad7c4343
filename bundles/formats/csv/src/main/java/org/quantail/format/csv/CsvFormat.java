package org.quantail.format.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.InputException;
import org.quantail.api.PluginId;
import org.quantail.api.data.Row;
import org.quantail.api.data.TableFormat;

/** Text with cells between tabs, semicolons, bars, commas or spaces. The content tells which. */
@Component
@PluginId("csv")
public final class CsvFormat implements TableFormat {
    // A comma may also stand inside a number or a date, so it counts only when the others do not.
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("\\A\"?sep=(.)\"?(?=\\R)");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final Pattern SPACED_CELLS = Pattern.compile("^ *\\S*[-/.]\\d+[-/.]\\S* +\\S|^ *\\d{8} +\\S");
    private static final int SAMPLED_LINES = 100;

    @Override
    public String summary() {
        return "Delimited text: CSV, TSV and the like, in UTF-8, UTF-16 or a Windows code page";
    }

    @Override
    public boolean recognises(byte[] start) {
        return TextDecoding.isText(start);
    }

    @Override
    public List<Row> read(InputStream content) throws IOException {
        String text = TextDecoding.decode(content.readAllBytes());
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        if (declared.find()) {
            return split(text.substring(declared.end()), declared.group(1).charAt(0));
        }
        List<String> sample = text.lines()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .limit(SAMPLED_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll("q"))
                .toList();
        for (char separator : SEPARATORS) {
            if (most(sample, line -> line.indexOf(separator) >= 0) && !(separator == ',' && isSpaced(sample))) {
                return split(text, separator);
            }
        }
        return isSpaced(sample)
                ? split(
                        text.lines()
                                .map(line -> line.strip().replaceAll(" +", "\t"))
                                .collect(Collectors.joining("\n")),
                        '\t')
                : split(text, '\t');
    }

    /** Spaces separate cells when a date leads, and what follows it is neither a time nor another separator. */
    private static boolean isSpaced(List<String> sample) {
        return most(
                sample,
                line -> SPACED_CELLS.matcher(line).find()
                        && line.indexOf(':') < 0
                        && !line.strip().matches("[^ ,]* *,.*"));
    }

    private static boolean most(List<String> lines, Predicate<String> condition) {
        return 2 * lines.stream().filter(condition).count() > lines.size();
    }

    private static List<Row> split(String text, char separator) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)) {
            reader.forEach(record -> rows.add(new Row(record.getStartingLineNumber(), record.getFields())));
        } catch (CsvParseException e) {
            long line = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
            throw new InputException("line " + line + " cannot be split into cells. Check its quotation marks.", e);
        }
        return rows;
    }
}
