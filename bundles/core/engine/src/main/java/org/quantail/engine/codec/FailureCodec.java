package org.quantail.engine.codec;

import java.util.Arrays;
import java.util.Objects;
import org.quantail.api.InputException;
import org.quantail.engine.work.Stalled;

/**
 * A failure as words and a stack trace. No class is loaded by name: what comes back is a stand-in that reads the same,
 * and whose trace blames the same plugin.
 */
final class FailureCodec {
    private static final int OTHER = 0;
    private static final int INPUT = 1;
    private static final int ARITHMETIC = 2;
    private static final int MOST_FRAMES = 64;

    private FailureCodec() {}

    private static final class Arithmetic extends ArithmeticException {
        private static final long serialVersionUID = 1L;
        private final String text;

        Arithmetic(String message, String text) {
            super(message);
            this.text = text;
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString") // It must not show its own class's name.
        public String toString() {
            return text;
        }
    }

    private static final class Other extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Other(String text) {
            super(text);
        }

        @Override
        @SuppressWarnings("OverrideThrowableToString") // Likewise.
        public String toString() {
            return Objects.toString(getMessage());
        }
    }

    static void write(Encoder out, Throwable failure) {
        out.integer(
                failure instanceof InputException
                        ? INPUT
                        : failure instanceof ArithmeticException ? ARITHMETIC : OTHER);
        out.text(Objects.toString(failure.getMessage()));
        out.text(failure instanceof Stalled ? Objects.toString(failure.getMessage()) : failure.toString());
        out.list(Arrays.stream(failure.getStackTrace()).limit(MOST_FRAMES).toList(), frame -> {
            out.text(frame.getClassName());
            out.text(frame.getMethodName());
            out.optional(frame.getFileName(), out::text);
            out.integer(frame.getLineNumber());
        });
    }

    static Throwable read(Decoder in) {
        int kind = in.integer();
        String message = in.text();
        String text = in.text();
        Throwable failure = switch (kind) {
            case INPUT -> new InputException(message);
            case ARITHMETIC -> new Arithmetic(message, text);
            default -> new Other(text);
        };
        failure.setStackTrace(in.list(() -> new StackTraceElement(
                        in.text(), in.text(), in.optional(in::text).orElse(null), in.integer()))
                .toArray(StackTraceElement[]::new));
        return failure;
    }
}
