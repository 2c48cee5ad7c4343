package org.quantail.support.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Says in plain words why a file could not be used. */
public final class FileErrors {
    private FileErrors() {}

    /** Returns the cause and the remedy, without the file's name. */
    public static String explain(Path file, IOException failure) {
        if (Files.isDirectory(file)) {
            return "this is a folder. Name a file.";
        }
        if (failure instanceof NoSuchFileException) {
            Path folder = file.toAbsolutePath().getParent();
            return folder == null || Files.isDirectory(folder)
                    ? "no such file. Check its name."
                    : "no such file, and no folder " + folder + ". Check the path.";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied. Check who may use it.";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName()) + ".";
    }
}
