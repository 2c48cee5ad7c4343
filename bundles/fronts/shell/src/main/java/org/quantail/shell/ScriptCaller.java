package org.quantail.shell;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.quantail.catalog.Hold;
import org.quantail.commands.Caller;
import org.quantail.commands.Report;

/** A script, which is told of each fault in a file once, however many of its commands read that file. */
final class ScriptCaller implements Caller {
    private final Caller owner;
    private final Map<String, Set<Path>> filesByWarning = new HashMap<>();
    private final Set<String> untold = new HashSet<>();

    ScriptCaller(Caller owner) {
        this.owner = owner;
    }

    @Override
    public String name() {
        return owner.name();
    }

    @Override
    public Report run(List<String> arguments, Supplier<Report> command) {
        return owner.run(arguments, command);
    }

    @Override
    public Optional<Hold> hold() {
        return owner.hold();
    }

    @Override
    public synchronized void noteDataWarning(Path file, String warning) {
        if (filesByWarning.computeIfAbsent(warning, unused -> new HashSet<>()).add(file.normalize())) {
            untold.add(warning);
        }
    }

    @Override
    public synchronized boolean takes(String warning) {
        return !filesByWarning.containsKey(warning) || untold.remove(warning);
    }
}
