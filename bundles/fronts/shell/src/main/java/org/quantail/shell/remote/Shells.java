package org.quantail.shell.remote;

import java.io.IOException;
import java.io.InputStream;
import org.jline.terminal.Terminal;
import org.quantail.commands.Commands;
import org.quantail.commands.Console;

/** A service that opens Gogo sessions. */
public interface Shells {
    /** Opens a session in which commands run through the given ones. */
    Conversation open(Commands commands, Console console);

    /** A session. Each way to use it returns an exit code. */
    interface Conversation extends AutoCloseable {
        /** Runs statements until one fails. */
        int execute(String text);

        /** Runs every statement of a stream, and gives the code of the last that failed. */
        int read(InputStream statements) throws IOException;

        /** Prompts for statements until the user leaves. */
        int converse(Terminal terminal);

        /** Cancels what is running, and lets nothing more start. Any thread may call this. */
        @Override
        void close();
    }
}
