package org.quantail.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTableTest {
    @Test
    void columnsLineUpWhateverTheScript() {
        String accented = "Socie" + Character.toString(0x301) + "te";
        TextTable table = new TextTable("Series", "VaR>")
                .add("日経平均", "2.5")
                .add(accented, "10.0")
                .add("Praha", "1.0");
        assertThat(table.toString().lines())
                .containsExactly("Series     VaR", "日経平均   2.5", accented + "   10.0", "Praha      1.0");
    }
}
