package org.quantail.ssh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** File permissions, where the file system has Unix's. */
final class Permissions {
    private Permissions() {}

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    /** Returns what gives a new file rights such as {@code rw-} for its owner, and none for others. */
    static FileAttribute<?>[] ownerOnly(Path file, String rights) {
        return isPosix(file)
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(rights + "------"))
                }
                : new FileAttribute<?>[0];
    }

    /** Tells whether the group or others have any of some rights, such as {@code rw}. */
    static boolean isShared(Path file, String rights) throws IOException {
        return isPosix(file)
                && PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                        .substring(3)
                        .chars()
                        .anyMatch(right -> rights.indexOf(right) >= 0);
    }
}
