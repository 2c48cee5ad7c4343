package org.quantail.tck.checks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.quantail.api.InputException;
import org.quantail.api.data.TableFormat;

/** What every {@link TableFormat} must do, whatever it is given. */
final class FormatContract {
    private FormatContract() {}

    static List<Check> of(TableFormat format) {
        return List.of(
                new Check(
                        "does not claim random bytes",
                        () -> Require.that(
                                !format.recognises(noise()), "4,096 random bytes were recognised as this format")),
                new Check("reads or refuses anything, with rows in order", () -> {
                    for (byte[] content : List.of(
                            new byte[0],
                            new byte[] {0},
                            noise(),
                            text(0),
                            "\"a,b\n1".getBytes(StandardCharsets.UTF_8))) {
                        double[] lines = lines(format, content);
                        for (int i = 0; i < lines.length; i++) {
                            Require.that(
                                    lines[i] > (i == 0 ? 0 : lines[i - 1]),
                                    "row %d has the line number %.0f; they must rise from 1",
                                    i + 1,
                                    lines[i]);
                        }
                    }
                }),
                Require.threadsAgree(which -> lines(format, text(which))));
    }

    private static byte[] noise() {
        byte[] bytes = new byte[4096];
        new SplittableRandom(1).nextBytes(bytes);
        return bytes;
    }

    private static byte[] text(int which) {
        return ("date,close\n" + "2020-01-02,1.5\n".repeat(100 + which)).getBytes(StandardCharsets.UTF_8);
    }

    private static double[] lines(TableFormat format, byte[] content) {
        try {
            return format.recognises(content)
                    ? format.readTable(new ByteArrayInputStream(content)).rows().stream()
                            .mapToDouble(row -> (double) row.line())
                            .toArray()
                    : new double[0];
        } catch (InputException | IOException refusal) {
            return new double[0];
        }
    }
}
