package org.quantail.shell;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Console;
import org.quantail.shell.rows.Rows;

/** One use of a {@link Verb}: its arguments, which are taken in order, and its streams. */
final class VerbCall {
    private final Verb verb;
    private final Session session;
    private final Process stage;
    private final List<@Nullable Object> arguments;

    VerbCall(Verb verb, Session session, Process stage, List<Object> arguments) {
        this.verb = verb;
        this.session = session;
        this.stage = stage;
        this.arguments = new ArrayList<>(arguments);
    }

    Session session() {
        return session;
    }

    Console console() {
        return session.consoleOf(stage);
    }

    boolean hasMore() {
        return !arguments.isEmpty();
    }

    boolean blockIsNext() {
        return hasMore() && arguments.get(0) instanceof Closure;
    }

    Object value() {
        if (!hasMore()) {
            throw misuse("an argument is missing.");
        }
        Object value = arguments.remove(0);
        if (value == null) {
            throw misuse("an argument is a variable that has no value.");
        }
        return value;
    }

    String text() {
        Object value = value();
        if (value instanceof Collection || value instanceof Map || value instanceof Closure) {
            throw misuse("a list, a row or a block stands where a word should.");
        }
        return value.toString();
    }

    int wholeNumber(String name) {
        String text = text();
        if (!text.matches("\\d{1,9}")) {
            throw misuse(name + " is '" + text + "', but must be a whole number.");
        }
        return Integer.parseInt(text);
    }

    /** Takes the remaining arguments, of which there must be one. A list counts as its items. */
    List<String> words() {
        List<Object> values = new ArrayList<>(List.of(value()));
        while (hasMore()) {
            values.add(value());
        }
        return RiskFunction.words(values);
    }

    /** Returns what the verb works on: what the stage before it gave, or else its first argument. */
    Object subject() throws IOException {
        if (Pipes.isFirst(stage)) {
            return value();
        }
        Object given = Pipes.take(stage);
        if (given instanceof ScriptExit failure) {
            throw session.adopt(failure);
        }
        if (given == null) {
            throw misuse("what stands before the | gave no results.");
        }
        return given;
    }

    Rows rows() throws IOException {
        return Rows.of(subject());
    }

    List<?> list() throws IOException {
        if (subject() instanceof Collection<?> items) {
            return new ArrayList<>(items);
        }
        throw misuse("it needs a list.");
    }

    Closure block() {
        if (value() instanceof Closure block) {
            return block;
        }
        throw misuse("it needs a block in braces.");
    }

    /** Takes a block, and returns its value for each item. What it prints as results is dropped, as in parentheses. */
    List<@Nullable Object> map(List<?> items) throws Exception {
        Closure block = block();
        end();
        List<@Nullable Object> values = new ArrayList<>();
        for (Object item : items) {
            values.add(block.execute(session.gogo(), Collections.singletonList(item), new Sink()));
            session.throwIfFailed();
        }
        return values;
    }

    /** Refuses any argument that is left. A verb calls this itself before it changes anything. */
    void end() {
        if (hasMore()) {
            throw misuse("it does not expect '" + arguments.get(0) + "'.");
        }
    }

    InputException misuse(String problem) {
        return new InputException(problem + "\nUsage: " + verb.usage());
    }

    /** Stays open, because Gogo closes a block's output after each of its statements. */
    private static final class Sink implements WritableByteChannel {
        @Override
        public int write(ByteBuffer bytes) {
            int count = bytes.remaining();
            bytes.position(bytes.limit());
            return count;
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {}
    }
}
