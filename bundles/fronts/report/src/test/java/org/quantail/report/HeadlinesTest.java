package org.quantail.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quantail.report.Headline.Tone;
import org.quantail.support.rows.Fields;

class HeadlinesTest {
    private static Fields sound(String series) {
        return new Fields()
                .put("series", series)
                .put("text", "Use a. It passes.")
                .put("choice", "a")
                .put("passing", List.of("a"))
                .put("confidence_set", List.of("a", "b"))
                .put("n", 500)
                .put("levels", List.of(Map.of("alpha", 0.01)));
    }

    private static Headline overall(Fields... verdicts) {
        Fields json = new Fields()
                .put(
                        "results",
                        Stream.of(verdicts)
                                .map(verdict -> Map.of(
                                        "series",
                                        new JsonValue(verdict.toMap())
                                                .get("series")
                                                .text()))
                                .toList())
                .put("verdicts", List.of(verdicts))
                .put("summary", Map.of("text", "a leads."));
        ReportedRun run = new ReportedRun(
                new JsonValue(Map.of("command", "backtest")), new JsonValue(json.toMap()), name -> Optional.empty());
        return new Headlines(run).overall();
    }

    @Test
    void onlyASoundChoiceOnEnoughEvidenceIsGreen() {
        assertThat(overall(sound("x")).tone()).isEqualTo(Tone.GOOD);
        assertThat(overall(sound("x").put("n", 499)).tone()).isEqualTo(Tone.NEUTRAL);
        assertThat(overall(sound("x").put("in_sample", true)).tone()).isEqualTo(Tone.NEUTRAL);
        assertThat(overall(sound("x").put("choice", null)).tone()).isEqualTo(Tone.CAUTION);
        assertThat(overall(sound("x").put("confidence_set", List.of("b"))).tone())
                .isEqualTo(Tone.CAUTION);
    }

    @Test
    void aSeriesWithoutAModelIsNotLostAmongTheOthers() {
        Headline finding = overall(sound("x"), sound("y").put("choice", null));

        assertThat(finding.tone()).isEqualTo(Tone.CAUTION);
        assertThat(finding.headline()).isEqualTo("a leads.");
        assertThat(finding.detail()).contains("1 of the 2 series");
    }
}
