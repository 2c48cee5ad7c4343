package org.quantail.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quantail.commands.Caller;

class ScriptCallerTest {
    @Test
    void aFaultIsToldOnceForEachFileAndAnyOtherWarningEveryTime() {
        Caller script = new ScriptCaller(Caller.LOCAL);
        assertThat(Stream.of("a.csv", "./a.csv", "b.csv").map(file -> {
                    script.noteDataWarning(Path.of(file), "a gap");
                    return script.takes("a gap");
                }))
                .containsExactly(true, false, true);
        assertThat(List.of(script.takes("on a bound"), script.takes("on a bound")))
                .containsOnly(true);
    }
}
