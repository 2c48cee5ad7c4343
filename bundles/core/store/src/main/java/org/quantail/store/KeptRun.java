package org.quantail.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.commands.Command;
import org.quantail.commands.Invocation;
import org.quantail.commands.Report;
import org.quantail.commands.runs.Recording;
import org.quantail.commands.runs.RunStore;
import org.quantail.engine.forecast.BlockExecutor;
import org.quantail.series.ReturnSeries;
import org.quantail.support.files.FileErrors;
import org.quantail.support.platform.Settings;
import org.quantail.support.rows.Fields;
import org.quantail.support.rows.JsonOutput;
import org.quantail.support.text.Text;

/** One run on its way into a folder. */
final class KeptRun implements Recording, AutoCloseable {
    private static final String PAGE = "report.html";

    private final RunStore.Request request;
    private final Invocation invocation;
    private final RunFolder folder;
    private final Admission admission;
    private final DiskErrors disk;
    private final Sources sources;
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private @Nullable FolderLock lock;
    private @Nullable Begun begun;
    private int batches;

    private record Begun(Fields manifest, BlockLog log) {}

    /** Ends a command whose results are there already. */
    private static final class AlreadyFinished extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    KeptRun(RunStore.Request request, Invocation invocation) {
        this.request = request;
        this.invocation = invocation;
        this.folder = new RunFolder(invocation.console().resolve(request.folder()));
        this.admission = new Admission(request, folder);
        this.disk = new DiskErrors(request.folder());
        this.sources = new Sources(invocation.console());
    }

    Report run(Command command) {
        admission.check(invocation.console());
        invocation.recordTo(this);
        try {
            Report report = command.run(invocation);
            disk.run(() -> finish(report));
            return report;
        } catch (AlreadyFinished e) {
            Report stored = StoredRun.open(folder.path()).report();
            note("the run in " + request.folder() + " had finished. These are its results.");
            return stored;
        } catch (InputException e) {
            // A refused run must not stand in the way of the corrected one, but work that was done is kept.
            if (begun != null && begun.log().isEmpty()) {
                disk.run(begun.log()::close);
                disk.run(folder::discard);
            }
            throw e;
        }
    }

    @Override
    public Settings watch(Settings settings) {
        return sources.watch(settings);
    }

    @Override
    public void read(String file, byte[] content) {
        if (begun != null) {
            throw new IllegalStateException(
                    file + " is read too late for the manifest, so a change in it would go unseen");
        }
        sources.read(file, content);
    }

    @Override
    public void series(String name, ReturnSeries series) {
        sources.series(name, series);
    }

    @Override
    public Optional<OutputStream> file(String name) {
        return Optional.of(draft(name));
    }

    private Draft draft(String name) {
        if (!Manifest.isOutputName(name) || drafts.containsKey(name)) {
            throw new IllegalArgumentException("a run cannot have a file " + name);
        }
        begin();
        admission.requireFree(name);
        return drafts.computeIfAbsent(name, unused -> new Draft(folder.staged(name), disk));
    }

    @Override
    public BlockExecutor checkpointed(BlockExecutor executor) {
        return new Checkpoints(executor, begin().log(), batches++, disk);
    }

    private Begun begin() {
        if (begun == null) {
            lock = lock();
            begun = disk.get(this::enter);
        }
        return begun;
    }

    private FolderLock lock() {
        try {
            return FolderLock.take(Files.createDirectories(folder.path()))
                    .orElseThrow(
                            () -> admission.refusal("is in use by another run. Wait for it, or name another folder."));
        } catch (IOException e) {
            throw admission.refusal(
                    "cannot be written to: " + FileErrors.explain(folder.path().resolve(Manifest.FILE), e));
        }
    }

    private Begun enter() throws IOException {
        folder.publish();
        Fields manifest =
                sources.manifest(request, folder.path(), invocation.lease().used());
        Admission.Decision decision = admission.decide(Manifest.of(manifest));
        if (decision == Admission.Decision.ALREADY_FINISHED) {
            folder.discard();
            throw new AlreadyFinished();
        }
        admission.requireFree(StoredRun.RESULTS);
        admission.requireFree(StoredRun.TABLE);
        admission.requireFree(Sources.RETURNS);
        if (decision == Admission.Decision.START) {
            folder.start(manifest);
            return new Begun(manifest, new BlockLog(folder.checkpoints()));
        }
        folder.dropDrafts();
        manifest.put("started", folder.unfinished().orElseThrow().json().text("started"));
        BlockLog log = new BlockLog(folder.checkpoints());
        note("resuming the run in " + request.folder() + ", with " + Text.count(log.found(), "block")
                + " of refits done.");
        return new Begun(manifest, log);
    }

    private void finish(Report report) throws IOException {
        Begun run = begin();
        JsonOutput.write(report.json(), draft(StoredRun.RESULTS));
        Draft table = draft(StoredRun.TABLE);
        report.writeTable(table::print);
        sources.copy(this::draft);
        Map<String, String> outputs = new TreeMap<>();
        for (Map.Entry<String, Draft> draft : drafts.entrySet()) {
            admission.requireFree(draft.getKey());
            outputs.put(draft.getKey(), draft.getValue().finish());
        }
        run.log().close();
        if (folder.finished().isPresent()
                && Files.exists(folder.path().resolve(PAGE))
                && request.arguments().stream().noneMatch(word -> word.endsWith(PAGE))) {
            note(PAGE + " in " + request.folder()
                    + " shows the run that is replaced. Draw it again with the command report.");
        }
        folder.commit(run.manifest()
                .put("finished", Sources.now())
                .put("exit_code", report.exitCode())
                .put("outputs", outputs));
    }

    private void note(String text) {
        invocation.console().err().println("note: " + Text.printable(text));
    }

    @Override
    public void close() {
        disk.run(() -> {
            try {
                for (Draft draft : drafts.values()) {
                    draft.release();
                }
                if (begun != null) {
                    begun.log().close();
                    folder.dropDrafts();
                }
            } finally {
                if (lock != null) {
                    lock.close();
                }
            }
        });
    }
}
