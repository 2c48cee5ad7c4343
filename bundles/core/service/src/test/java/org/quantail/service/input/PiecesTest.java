package org.quantail.service.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quantail.api.data.Row;
import org.quantail.api.data.Table;
import org.quantail.series.ReadOptions;
import org.quantail.series.measure.OmittedRows;
import org.quantail.series.measure.Thinning;

class PiecesTest {
    private static Table table(byte[] text) {
        List<String> lines = new String(text, StandardCharsets.UTF_8).lines().toList();
        return new Table(
                IntStream.range(0, lines.size())
                        .mapToObj(i -> new Row(i + 1, List.of(lines.get(i).split(",", -1))))
                        .toList(),
                "");
    }

    @Test
    void keepsTheRowsAndLinesOfTheWholeFile() throws IOException {
        StringBuilder text = new StringBuilder("Prices by the minute\r\ntime,price,note\r\n");
        for (int minute = 0; text.length() < Pieces.BYTES * 1.3; minute++) {
            text.append(LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(minute))
                    .append(',')
                    .append(100 + minute % 7)
                    .append(',')
                    .append("x".repeat(200))
                    .append("\r\n");
        }
        byte[] bytes = text.append("End of export").toString().getBytes(StandardCharsets.UTF_8);
        List<Row> whole = table(bytes).rows();
        InputStream stream = new ByteArrayInputStream(bytes);
        List<Row> kept = new Pieces(stream, PiecesTest::table)
                .thinned(stream.readNBytes(Pieces.BYTES / 4), new Thinning(ReadOptions.DEFAULTS, OmittedRows.NONE))
                .orElseThrow()
                .rows();
        assertThat(kept)
                .hasSizeLessThan(whole.size() / 20)
                .doesNotHaveDuplicates()
                .startsWith(whole.get(0), whole.get(1), whole.get(2))
                .endsWith(whole.get(whole.size() - 2), whole.get(whole.size() - 1))
                .allMatch(row -> row.equals(whole.get((int) row.line() - 1)))
                .containsAll(whole.stream()
                        .filter(row -> row.cell(0).endsWith("23:59"))
                        .toList());
    }
}
