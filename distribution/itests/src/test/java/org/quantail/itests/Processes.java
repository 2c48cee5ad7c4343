package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs programs as a user would, with their output in files. */
final class Processes {
    private Processes() {}

    /** A program that has been started. */
    record Running(Process process, Path out, Path err) {
        Output finish() throws IOException, InterruptedException {
            try {
                assertThat(process.waitFor(5, TimeUnit.MINUTES))
                        .as("the program ends")
                        .isTrue();
                return new Output(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
            }
        }
    }

    static Running start(Path folder, Map<String, String> environment, Object... command) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        return new Running(builder.start(), out, err);
    }

    static Output run(Path folder, Map<String, String> environment, Object... command)
            throws IOException, InterruptedException {
        return start(folder, environment, command).finish();
    }
}
