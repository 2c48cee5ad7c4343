package org.quantail.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonOutput;
import org.quantail.support.rows.Spool;
import org.quantail.support.rows.Views;

class SpoolTest {
    /** So many of these fill the packer's words, and some megabytes. */
    private static final int MANY = 5000;

    private static Map<String, Object> result(int i) {
        return new Fields()
                .put("series", "s" + i)
                .put("text", "é\uD83D".repeat(i % 300))
                .put("n", i)
                .put("seed", (long) i)
                .put("var", Math.sqrt(i))
                .put("tests", new Fields().put("rejected", i % 2 == 0).put("reason", null))
                .put("levels", Arrays.asList(0.01, null, List.of()))
                .toMap();
    }

    private static List<Map<String, Object>> spooled(int count) {
        List<Map<String, Object>> spool = new Spool<>();
        spool.addAll(Views.of(count, SpoolTest::result));
        return spool;
    }

    private static Report report(List<Map<String, Object>> results) {
        return report(new Fields(), results);
    }

    @Test
    void aChangeToASectionIsKept() {
        Report report = report(new Fields().put("verdicts", spooled(3)), List.of());

        ((List<?>) report.sections().get("verdicts")).remove(0);

        assertThat(report.sections()).containsEntry("verdicts", List.of(result(1), result(2)));
    }

    @Test
    void givesBackEachValueWithItsTypeInAnyOrder() {
        List<Map<String, Object>> spool = spooled(MANY);

        assertThat(spool).hasSize(MANY);
        for (int i = MANY - 1; i >= 0; i--) {
            assertThat(spool.get(i)).containsExactlyEntriesOf(result(i));
        }
    }

    @Test
    void outlivesACancelledReader() {
        List<Map<String, Object>> spool = spooled(MANY);

        Thread.currentThread().interrupt();
        try {
            assertThat(spool.get(0)).isEqualTo(result(0));
        } finally {
            Thread.interrupted();
        }
        assertThat(spool.get(1)).isEqualTo(result(1));
    }

    @Test
    void aScriptsChangeToAResultLasts() {
        Report report = report(spooled(2));

        report.get(1).put("desk", "rates");

        assertThat(report.results().get(1)).containsEntry("desk", "rates");
        assertThat(report.view().get(1)).containsEntry("desk", "rates");
    }

    @Test
    void jsonThatIsCutShortIsNotClosed() {
        Report report = report(Views.of(2, i -> {
            if (i == 1) {
                throw new IllegalStateException("the disk failed");
            }
            return Map.of("n", 7);
        }));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        assertThatThrownBy(() -> JsonOutput.write(report.json(), out)).hasMessage("the disk failed");
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("\"n\": 7").doesNotContain("]");
    }

    private static Report report(Fields sections, List<Map<String, Object>> results) {
        Map<String, Object> json =
                sections.put("warnings", List.of()).put("components", List.of()).toMap();
        json.put("results", results);
        return Report.of(json, Stream::empty, ExitCode.DONE);
    }
}
