package org.quantail.shell;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;

/** A process whose output is counted in lines, and not written. */
final class LineCounter implements Process {
    private final Process process;
    private final PrintStream out;
    private long lines;

    LineCounter(Process process) {
        this.process = process;
        OutputStream counted = new OutputStream() {
            @Override
            public void write(int value) {
                lines += value == '\n' ? 1 : 0;
            }
        };
        this.out = new PrintStream(counted, true, StandardCharsets.UTF_8);
    }

    long lines() {
        return lines;
    }

    @Override
    public InputStream in() {
        return process.in();
    }

    @Override
    public PrintStream out() {
        return out;
    }

    @Override
    public PrintStream err() {
        return process.err();
    }

    @Override
    public Job job() {
        return process.job();
    }

    @Override
    public boolean isTty(int descriptor) {
        return false;
    }

    @Override
    public void error(int code) {
        process.error(code);
    }
}
