package org.quantail.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.quantail.shell.rows.RowTable;
import org.quantail.shell.rows.Rows;

/** Carries results through Gogo's pipes, which carry only text: a stage leaves them here, and the next takes them. */
final class Pipes implements Converter {
    private static final Map<Process, Object> LEFT = Collections.synchronizedMap(new WeakHashMap<>());

    static boolean isFirst(Process stage) {
        return stage.job().processes().indexOf(stage) == 0;
    }

    static boolean isLast(Process stage) {
        List<Process> stages = stage.job().processes();
        return stages.indexOf(stage) == stages.size() - 1;
    }

    static void leave(Process stage, Object value) {
        LEFT.put(stage, value);
    }

    /** Waits for the stage before to end, and returns what it left. */
    static @Nullable Object take(Process stage) throws IOException {
        stage.in().transferTo(OutputStream.nullOutputStream());
        List<Process> stages = stage.job().processes();
        return LEFT.remove(stages.get(stages.indexOf(stage) - 1));
    }

    /** Gogo calls this with the value of a stage, be it a variable or a script's own function, to print it into the pipe. */
    @Override
    public @Nullable CharSequence format(Object value, int level, Converter parts) {
        if (level != INSPECT) {
            return null;
        }
        Process stage = Process.Utils.current();
        if (stage != null && !isLast(stage)) {
            leave(stage, value);
        }
        return value instanceof Rows rows ? RowTable.of(rows).stripTrailing() : null;
    }

    @Override
    public @Nullable Object convert(Class<?> type, Object value) {
        return null;
    }
}
