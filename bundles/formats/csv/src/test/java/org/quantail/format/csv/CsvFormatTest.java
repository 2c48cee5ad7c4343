package org.quantail.format.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quantail.api.InputException;
import org.quantail.api.Plugin;
import org.quantail.api.data.Row;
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
    void refusesAQuoteThatWouldSwallowTheRestOfTheFile() {
        assertThatThrownBy(() -> read("a,b\n1,2\n3,\"4\n5,6\n", "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 3");
    }
}
