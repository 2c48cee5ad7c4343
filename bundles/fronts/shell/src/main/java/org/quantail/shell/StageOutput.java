package org.quantail.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Writes to one of Gogo's streams, which would close for the rest of the session if a cancelled thread wrote to it. */
final class StageOutput extends OutputStream {
    private final PrintStream stream;

    private StageOutput(PrintStream stream) {
        this.stream = stream;
    }

    static PrintStream of(PrintStream stream) {
        return new PrintStream(new StageOutput(stream), true, StandardCharsets.UTF_8);
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        boolean cancelled = Thread.interrupted();
        try {
            stream.write(bytes, offset, length);
            if (stream.checkError()) {
                throw new IOException("the stream is closed or full");
            }
        } finally {
            if (cancelled) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
