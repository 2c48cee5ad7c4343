package org.quantail.support.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.quantail.api.InputException;

/** Checks the files that users name, and says in plain words why one cannot be used. */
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

    /** Returns the file that a user named, relative to a directory. */
    public static Path resolve(Path directory, String name) {
        try {
            return directory.resolve(name);
        } catch (InvalidPathException e) {
            throw new InputException(name + ": this cannot be a file's name here. " + e.getReason() + ".", e);
        }
    }

    /** Tells whether two paths lead to one file, which need not exist yet. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException e) {
            return false;
        }
    }
}
