package org.quantail.shell.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RowsTest {
    private final Rows rows = Rows.of(List.of(
            Map.of("model", "garch", "var", 10.0),
            Map.of("model", "gjr", "error", "it failed"),
            Map.of("model", "garch", "var", 9),
            Map.of("model", "gjr", "var", 2.0)));

    @Test
    void numbersSortAsNumbersAndAMissingOneComesLastEitherWay() {
        assertThat(rows.sortedBy(List.of("var")).values("var")).containsExactly(2.0, 9, 10.0, null);
        assertThat(rows.sortedBy(List.of("-var")).values("var")).containsExactly(10.0, 9, 2.0, null);
    }

    @Test
    void aGroupWithAFailedRowHasNoMean() {
        Rows groups = Grouping.group(rows, List.of("model", "n=count", "mean=mean:var"));
        assertThat(groups.values("n")).containsExactly(2, 2);
        assertThat(groups.values("mean")).containsExactly(9.5, null);
    }

    @Test
    void aMisspeltFieldIsRefusedEvenWhenNoRowIsLeft() {
        Rows none = rows.keep(index -> false);
        assertThat(none.pick(List.of("risk=var")).columns()).containsExactly("risk");
        assertThatThrownBy(() -> none.values("modle")).hasMessageContaining("Did you mean model?");
    }

    @Test
    void aMissingValueIsInNoOrderAndTextIsNoNumber() {
        assertThat(List.of(Comparison.values()))
                .filteredOn(comparison -> comparison.holds(null, "1"))
                .containsExactly(Comparison.NE);
        assertThat(Comparison.EQ.holds(0.01, "1e-2")).isTrue();
        assertThat(Comparison.EQ.holds("007", "7")).isFalse();
        assertThat(Comparison.LT.holds("9", "10")).isTrue();
        assertThatThrownBy(() -> Comparison.LT.holds(1.5, "high")).hasMessageContaining("not a number");
    }
}
