package org.quantail.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScriptParametersTest {
    private static Map<String, Object> read(String declarations, String... arguments) {
        return new ScriptParameters("job.gosh", List.of(declarations.split(" "))).read(List.of(arguments));
    }

    @Test
    void valuesComeByNameOrInOrderAndStayText() {
        assertThat(read("file seed=1 out=", "--seed=007", "a.csv"))
                .isEqualTo(Map.of("file", "a.csv", "seed", "007", "out", ""));
        assertThat(read("file seed=1", "--file", "a.csv", "2")).isEqualTo(Map.of("file", "a.csv", "seed", "2"));
    }

    @Test
    void aListTakesTheWordsThatADefaultWould() {
        assertThat(read("out=x files...", "a", "b")).isEqualTo(Map.of("out", "x", "files", List.of("a", "b")));
        assertThat(read("files...=all")).isEqualTo(Map.of("files", List.of("all")));
    }

    @Test
    void nothingIsIgnored() {
        Map.of(
                        "a --sed 2", "there is no option --sed",
                        "a --seed", "--seed needs a value",
                        "a --seed 1 --seed 2", "given twice",
                        "a 2 3", "does not expect '3'",
                        "--seed 2", "FILE is missing")
                .forEach((words, cause) -> assertThatThrownBy(() -> read("file seed=1", words.split(" ")))
                        .hasMessageContainingAll(cause, "Usage: quantail run job.gosh FILE [--seed 1]"));
        for (String declarations : List.of("a a", "a... b", "1a")) {
            assertThatThrownBy(() -> read(declarations)).hasMessageContaining("must be a new NAME");
        }
    }
}
