package org.quantail.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.InputException;
import org.quantail.api.data.Row;

class HoldingsTest {
    /** Slashes part the lines, and semicolons the cells. */
    private static Holdings read(String text) {
        String[] lines = text.split("/");
        return Holdings.of(
                IntStream.range(0, lines.length)
                        .mapToObj(i -> new Row(i + 1, List.of(lines[i].split(";", -1))))
                        .toList(),
                null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name;weight/A;0.6/B;-0.4                   | 0.6     | -0.4 | false | 0
            name;weight/A;0.125/B;-0.375               | 0.125   | -0.375 | false | 0
            name;weight/A;0,6/B;-0,4                   | 0.6     | -0.4 | false | 0
            name;weight %/A;60/B;-40                   | 0.6     | -0.4 | false | 0
            A;60%/B;-40%                               | 0.6     | -0.4 | false | 0
            A;0.6/B;-0.4                               | 0.6     | -0.4 | false | 1
            A;600/B;-400                               | 600     | -400 | true  | 1
            ticker;desk;Market value/A;x;$1,000,000/B;y;(5) | 1000000 | -5   | true  | 0
            name;amount/A;3/B;-4/A;-3                  | 0       | -4   | true  | 1
            """)
    void readsWeightsAndMoney(String text, double a, double b, boolean inMoney, int warnings) {
        Holdings holdings = read(text);
        assertThat(holdings.sizes()).containsExactly(Map.entry("A", a), Map.entry("B", b));
        assertThat(holdings.inMoney()).isEqualTo(inMoney);
        assertThat(holdings.warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name;weight                    | no positions
            name;weight/A;60/B;40          | 100 times the capital
            name;shares/A;60               | no column holds weights
            name;weight;amount/A;1;100     | several columns
            name;amount/A;1;000;000        | line 2: expected a name and one number
            name;amount/A;100/B;           | line 3: the size of 'B'
            name;amount/A;1,500            | could mark thousands or decimals
            name;amount/A;1.500/B;-2.250   | could mark thousands or decimals
            name;amount/A;5%               | a percentage among amounts
            A;n.a./B;0.5                   | line 1: the size of 'A'
            """)
    void refusesWhatItWouldHaveToGuess(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
