package org.quantail.report;

import java.util.Locale;
import org.quantail.support.rows.Fields;

/**
 * What a run found, of one series or of all.
 *
 * @param text sentences, of which the first is the answer
 * @param basis a sentence on the data and the method
 */
record Headline(Tone tone, String text, String basis) {
    /** Whether a reader may rely on the answer. */
    enum Tone {
        GOOD,
        CAUTION,
        NEUTRAL;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    String headline() {
        int end = text.indexOf(". ");
        return end < 0 ? text : text.substring(0, end + 1);
    }

    String detail() {
        return text.substring(headline().length()).strip();
    }

    Fields fields() {
        return new Fields()
                .put("tone", tone.word())
                .put("headline", headline())
                .put("detail", detail())
                .put("basis", basis);
    }
}
