package org.quantail.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StatementsTest {
    private static List<String> cut(String text, String... commands) {
        return Statements.of(text, () -> List.of(commands)).stream()
                .map(statement -> statement.line() + ": " + statement.toString().strip())
                .toList();
    }

    @Test
    void eachStatementKeepsItsLineAndWhatIsJoinedStaysTogether() {
        assertThat(cut("# A comment\nfit a; echo 'b;c'\n\nfit d && fit e\neach [1] {\n  fit f; fit g\n}\n"))
                .containsExactly("2: fit a", "2: echo 'b;c'", "4: fit d && fit e", "5: each [1] {\n  fit f; fit g\n}");
    }

    @Test
    void onlyALoneCommandOnAServerGoesToTheBackground() {
        assertThat(cut("fit a &", "background")).containsExactly("1: background fit a");
        assertThat(cut("fit a &")).containsExactly("1: fit a &");
        assertThat(cut("fit a > out &", "background")).containsExactly("1: fit a > out &");
    }
}
