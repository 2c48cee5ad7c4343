package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** The built distribution, started once in this JVM, so that hundreds of commands take seconds. */
final class Quantail {
    private static final Embedded SHARED = new Embedded(Places.HOME.resolve("conf"));

    private Quantail() {}

    /** Runs a command line, as {@link Embedded#run} does. */
    static Output run(String line, Object... values) {
        return SHARED.run(line, values);
    }

    static Output runWithInput(String input, String line, Object... values) {
        return SHARED.runWithInput(input, line, values);
    }

    static List<JsonNode> results(String line, Object... values) {
        return run(line + " --format json", values).succeeded().results();
    }

    static JsonNode result(String line, Object... values) {
        return results(line, values).get(0);
    }

    /** Returns a number of a result. Jackson's own conversion would read a missing one as 0. */
    static double number(JsonNode result, String pointer) {
        assertThat(result.at(pointer).isNumber())
                .as("%s is a number in %s", pointer, result)
                .isTrue();
        return result.at(pointer).doubleValue();
    }
}
