package org.quantail.format.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.Arguments;
import org.quantail.api.InputException;
import org.quantail.api.Plugin;
import org.quantail.api.data.Row;
import org.quantail.api.data.TableFormat;
import org.quantail.tck.PluginContractTest;

class CsvFormatTest extends PluginContractTest {
    @Override
    protected Plugin plugin() {
        return new CsvFormat();
    }

    private static List<Row> read(String text, String charset) throws IOException {
        byte[] bytes = text.getBytes(charset);
        assertThat(new CsvFormat().recognises(bytes)).isTrue();
        return new CsvFormat().read(new ByteArrayInputStream(bytes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "windows-1252"})
    void tellsTheEncoding(String charset) throws IOException {
        assertThat(read("date,clôture\r\n2024-01-02,1.5\r\n", charset))
                .containsExactly(new Row(1, List.of("date", "clôture")), new Row(2, List.of("2024-01-02", "1.5")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-02;1,5",
                "2024-01-02\t1,5",
                "2024-01-02|1,5",
                "2024-01-02, \"1,5\"",
                "2024-01-02   1,5",
                "sep=:\n2024-01-02:1,5"
            })
    void tellsTheSeparatorFromADecimalComma(String text) throws IOException {
        Row row = read(text, "UTF-8").get(0);
        assertThat(List.of(row.cell(0), row.cell(1), row.cell(2))).containsExactly("2024-01-02", "1,5", "");
    }

    @Test
    void aNamedEncodingIsObeyedOrRefused() throws IOException {
        CsvFormat format = new CsvFormat();
        TableFormat greek = (TableFormat) format.configure(Arguments.parse(format.options(), "windows-1253"));
        assertThat(greek.read(new ByteArrayInputStream("Τιμή".getBytes("windows-1253")))
                        .get(0)
                        .cells())
                .containsExactly("Τιμή");
        assertThatThrownBy(() -> greek.read(new ByteArrayInputStream("close\n1\n".getBytes("UTF-16"))))
                .hasMessageContaining("not in windows-1253, but in UTF-16");
    }

    @Test
    void aCommaBelongsToTheNumberInOneColumnAndOutranksASemicolonInRemarks() throws IOException {
        assertThat(read("Kurs\n1.000,5\n999,25\n", "UTF-8").get(1).cells()).containsExactly("1.000,5");
        assertThat(read("close,note\n1,a;b\n2,c;d\n", "UTF-8").get(1).cells()).containsExactly("1", "a;b");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "'1,' > 20001 > 20,000 cells",
                "1 > 1000001 > a million characters",
                "1/ > 10000001 > 10 million lines",
                "'<!DOCTYPE html>' > 1 > HTML",
                "[{\"close\": 1}] > 1 > JSON"
            })
    void refusesWhatIsTooLargeOrNoTable(String piece, int times, String message) {
        assertThatThrownBy(() -> read(piece.replace('/', '\n').repeat(times), "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anySeparatorQuotingAndLineEndGiveBackTheCells() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
            String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
            List<String> pieces = List.of("", "1,5", "1,234.5", "Jan 2, 2024", "a \"b\"", "é", "7");
            List<List<String>> table = new ArrayList<>(List.of(List.of("date", "x", "y")));
            for (int day = 10; day < 20; day++) {
                table.add(List.of("2024-01-" + day, pieces.get(random.nextInt(7)), pieces.get(random.nextInt(7))));
            }
            boolean quotesAll = random.nextBoolean();
            String text = table.stream()
                    .map(cells -> cells.stream()
                            .map(cell -> quotesAll || cell.contains(separator) || cell.contains("\"")
                                    ? '"' + cell.replace("\"", "\"\"") + '"'
                                    : cell)
                            .collect(Collectors.joining(separator)))
                    .collect(Collectors.joining(end));
            assertThat(read(
                            text,
                            List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")
                                    .get(random.nextInt(4))))
                    .as(text)
                    .extracting(Row::cells)
                    .isEqualTo(table);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Open Close / 14.8 14.9 / 15 14.85 > Open|Close / 14.8|14.9 / 15|14.85",
                "y m d x / 2007 01 02  118.83 > y|m|d|x / 2007|01|02|118.83",
                "\"name\" \"close\" / \"1\" \"A, B\" 1.5 > name|close / 1|A, B|1.5",
                "close / 1 100.5 / 2 101.5 / 3 102.5 > close / 1|100.5 / 2|101.5 / 3|102.5",
                "close / 1 100.5 / 1 101.5 / 1 102.5 > close / 1 100.5 / 1 101.5 / 1 102.5",
                "Date Adj Close / 2024-01-02 16:00 1.5 > Date|Adj Close / 2024-01-02 16:00|1.5",
                "Trade Date   Last Price / Jan 2, 2024  1.5 > Trade Date|Last Price / Jan 2, 2024|1.5",
                "a b / Date / 2024-01-02 1.5 2.5 > |a|b / Date / 2024-01-02|1.5|2.5",
                "d a b / 2024-01-02  1.5  2.5 / 2024-01-03       2.6 > d|a|b / 2024-01-02|1.5|2.5 / 2024-01-03||2.6",
                "20240102 160000,1.5 > 20240102 160000|1.5"
            })
    void spacesSeparateCellsUnlessTheyStandInOne(String text, String cells) throws IOException {
        assertThat(read(text.replace(" / ", "\n"), "UTF-8"))
                .extracting(row -> String.join("|", row.cells()))
                .containsExactly(cells.split(" / "));
    }

    @ParameterizedTest
    @CsvSource({
        "基準日, windows-31j",
        "30年, windows-31j",
        "米ドル, windows-31j",
        "終値, EUC-JP",
        "일자, x-windows-949",
        "“Close”, windows-1252"
    })
    void aHeaderTellsItsCodePage(String name, String charset) throws IOException {
        assertThat(read("x," + name + "\n1,2\n", charset).get(0).cells()).containsExactly("x", name);
    }

    @Test
    void theApostropheThatGuardsAFormulaIsTakenOff() throws IOException {
        assertThat(read("'@ES,'=A,'t Hart,\"a;'+b\",1\n", "UTF-8").get(0).cells())
                .containsExactly("@ES", "=A", "'t Hart", "a;+b", "1");
    }

    @Test
    void aHeaderAloneIsSplitToo() throws IOException {
        assertThat(read("\"Date\",\"Price\"\n", "UTF-8")).containsExactly(new Row(1, List.of("Date", "Price")));
    }

    @Test
    void refusesAQuoteThatWouldSwallowTheRestOfTheFile() {
        assertThatThrownBy(() -> read("a,b\n1,2\n3,\"4\n5,6\n", "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 3");
    }
}
