package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** What a command printed, and its exit code. */
record Output(int exitCode, String out, String err) {
    Output succeeded() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<JsonNode> results() {
        return json().get("results").valueStream().toList();
    }
}
