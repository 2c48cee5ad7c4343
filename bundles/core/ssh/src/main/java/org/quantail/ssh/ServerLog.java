package org.quantail.ssh;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Audit;
import org.quantail.commands.Text;

/** The rotating log. Every entry is one line, whatever text it is given. */
final class ServerLog implements Audit {
    private static final int LONGEST_TEXT = 8000;

    private final PrintStream console;
    private @Nullable FileHandler file;
    private ServerSettings.@Nullable Log settings;

    ServerLog(PrintStream console) {
        this.console = console;
    }

    /** Opens the log, or moves it. If that fails, it stays where it was. */
    synchronized void configure(ServerSettings.Log wanted) {
        ServerSettings.Log before = settings;
        if (wanted.equals(before)) {
            return;
        }
        close();
        try {
            Files.createDirectories(wanted.folder(), Privacy.ownerOnly(wanted.folder(), "rwx"));
            String pattern = wanted.folder().toString().replace("%", "%%") + "/quantail-%g.log";
            FileHandler opened = new FileHandler(pattern, wanted.bytes(), wanted.files(), true);
            opened.setEncoding("UTF-8");
            opened.setFormatter(new Formatter() {
                @Override
                public String format(LogRecord entry) {
                    return entry.getInstant().truncatedTo(ChronoUnit.MILLIS) + " " + entry.getMessage() + "\n";
                }
            });
            file = opened;
            settings = wanted;
        } catch (IOException e) {
            if (before != null) {
                configure(before);
            }
            throw new InputException(
                    "the log cannot be kept in " + wanted.folder() + ": " + e
                            + ". Set log.dir to a folder that can be written to.",
                    e);
        }
    }

    @Override
    public void record(String who, String what, String outcome) {
        write("AUDIT who=" + quoted(who) + " what=" + quoted(what) + " outcome=" + quoted(outcome));
    }

    void info(String message) {
        write("INFO " + quoted(message));
    }

    void warn(String message) {
        write("WARN " + quoted(message));
        console.println("warning: " + Text.printable(message.replace('\n', ' ')));
    }

    private synchronized void write(String line) {
        if (file != null) {
            file.publish(new LogRecord(Level.INFO, line));
        }
    }

    /** Returns a JSON string, which can end neither its field nor its line. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (char letter :
                text.substring(0, Math.min(text.length(), LONGEST_TEXT)).toCharArray()) {
            String plain = String.valueOf(letter);
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').append(letter);
            } else {
                quoted.append(
                        Text.printable(plain).equals(plain)
                                ? plain
                                : String.format(Locale.ROOT, "\\u%04x", (int) letter));
            }
        }
        return quoted + (text.length() > LONGEST_TEXT ? "...\"" : "\"");
    }

    synchronized void close() {
        if (file != null) {
            file.close();
        }
        file = null;
        settings = null;
    }
}
