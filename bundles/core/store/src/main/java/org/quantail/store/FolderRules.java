package org.quantail.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.quantail.api.InputException;
import org.quantail.service.host.KeepRequest;
import org.quantail.support.text.Text;

/** Decides what a run may do in a folder, given what is there already. */
record FolderRules(KeepRequest request, RunFolder folder) {
    private static final int CHANGES_SHOWN = 4;
    private static final List<String> USUAL_NAMES = List.of(
            Manifest.FILE,
            StoredRun.RESULTS,
            StoredRun.TABLE,
            Sources.RETURNS,
            Sources.STANDARD_INPUT_COPY,
            "forecasts.csv",
            "estimates.csv",
            "members.csv",
            "residuals.csv",
            "regimes.csv",
            "curves.csv");

    enum Decision {
        START,
        CONTINUE,
        ALREADY_FINISHED
    }

    /** Refuses what can be seen to be wrong before any work. */
    void check() {
        if (Files.exists(folder.path()) && !Files.isDirectory(folder.path())) {
            throw refusal("is a file. Name a folder.");
        }
        request.words()
                .writes()
                .forEach((option, files) -> files.forEach(file -> {
                    Path named = request.resolve(file).toAbsolutePath().normalize();
                    if (USUAL_NAMES.stream()
                            .map(folder.path().toAbsolutePath().normalize()::resolve)
                            .anyMatch(named::equals)) {
                        throw new InputException(
                                option + " " + file + " is a name that --out uses. Name another file.");
                    }
                }));
        if (!folder.hasWorkLeft()) {
            requireVacant();
        }
    }

    private void requireVacant() {
        Optional<Manifest> finished = folder.finished();
        if (finished.isPresent() && !request.resume() && !request.overwrite()) {
            throw refusal("holds a run of " + finished.get().words().name() + " from "
                    + finished.get().json().text("started") + ". Name another folder, or add --overwrite.");
        }
    }

    /** Decides, with the folder locked and all that the run depends on known. */
    Decision decide(Manifest now) {
        Optional<Manifest> unfinished = folder.unfinished();
        Optional<Manifest> finished = folder.finished();
        if (unfinished.isPresent() && request.resume()) {
            requireSame(Change.between(unfinished.get(), now));
            return Decision.CONTINUE;
        }
        if (request.overwrite()) {
            return Decision.START;
        }
        if (unfinished.isPresent()) {
            throw refusal(
                    "holds a run that did not finish. Add --resume to continue it, or --overwrite to start anew.");
        }
        requireVacant();
        if (finished.isEmpty()) {
            return Decision.START;
        }
        // Nothing will run, so no file could be written that the finished run did not write.
        List<Change> changes = new ArrayList<>(Change.between(finished.get(), now));
        changes.addAll(Change.inFilesWritten(finished.get(), now));
        requireSame(changes);
        return Decision.ALREADY_FINISHED;
    }

    private void requireSame(List<Change> changes) {
        if (!changes.isEmpty()) {
            String more = changes.size() > CHANGES_SHOWN
                    ? "\nThat leaves out " + Text.count(changes.size() - CHANGES_SHOWN, "more difference") + "."
                    : "";
            throw refusal(
                    "holds another run, which this one cannot resume. Undo the change, name another folder, or put --overwrite in place of --resume.\n"
                            + changes.stream()
                                    .limit(CHANGES_SHOWN)
                                    .map(change -> Text.printable(change.sentence()))
                                    .collect(Collectors.joining("\n"))
                            + more);
        }
    }

    /** Not even {@code --overwrite} replaces a file that is not a run's: it may be the user's data. */
    void requireFree(String name) {
        if (folder.isForeign(name)) {
            throw refusal("has a file " + name + " that belongs to no run. Move it, or name another folder.");
        }
    }

    InputException refusal(String cause) {
        return new InputException("--out " + request.folder() + " " + cause);
    }
}
