package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** docs/commands.md against the product. */
class CommandsPageTest {
    private static String page() throws IOException {
        return Files.readString(Places.ROOT.resolve("docs/commands.md"));
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void itListsEveryCommand() throws IOException {
        List<String> commands =
                matches("(?m)^  ([a-z-]+)  ", Quantail.run("--help").succeeded().out());
        String table = page().split("\n## ", 2)[0];
        assertThat(commands).contains("describe", "serve");
        assertThat(matches("[|,] `([a-z-]+)", table)).containsAll(commands);
    }

    @Test
    void itsExamplesRunAndGiveTheFieldsThatItNames() throws IOException {
        String page = page();
        assertThat(matches("(?m)^quantail (.*)$", page)).isNotEmpty().allSatisfy(example -> {
            assertThat(Quantail.run(example).succeeded().out()).isNotEmpty();
            // Fields after a semicolon come only with an option, and those in braces lie deeper.
            for (String row : matches("(?m)^\\| `" + example.split(" ", 2)[0] + "` \\| (`[^;.\n]*)", page)) {
                assertThat(Quantail.result(example).fieldNames()).toIterable().containsAll(matches("`(\\w+)[`:]", row));
            }
        });
    }
}
