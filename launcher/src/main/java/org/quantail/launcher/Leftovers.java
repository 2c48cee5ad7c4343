package org.quantail.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Removes the temporary folders of this user's dead processes. A process is dead when it has left a lock, and none that is
 * held. Its id would not tell, where containers share a folder.
 *
 * @param own a folder of this process, which lies beside the others
 * @param ownPrefix what the names of this process's folders start with. Closing one of its locks would release that
 */
record Leftovers(Path own, String ownPrefix) implements Runnable {
    private static final Pattern PREFIX = Pattern.compile("quantail-[0-9a-f]+-");

    @Override
    public void run() {
        Map<String, List<Path>> byProcess = new HashMap<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(own.toAbsolutePath().getParent())) {
            for (Path file : files) {
                Matcher prefix = PREFIX.matcher(file.getFileName().toString());
                if (prefix.lookingAt() && !prefix.group().equals(ownPrefix) && isOwnFolder(file)) {
                    byProcess
                            .computeIfAbsent(prefix.group(), unused -> new ArrayList<>())
                            .add(file);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // A folder may be one to write in, and not to list.
            return;
        }
        for (List<Path> folders : byProcess.values()) {
            try {
                removeIfDead(folders);
            } catch (IOException | RuntimeException e) {
                // Another process is removing them too, or the next one will try again.
            }
        }
    }

    private boolean isOwnFolder(Path file) {
        try {
            return Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own));
        } catch (IOException e) {
            return false;
        }
    }

    private static void removeIfDead(List<Path> folders) throws IOException {
        List<Path> caches = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        for (Path folder : folders) {
            (Files.exists(folder.resolve(Storage.LOCK)) ? caches : others).add(folder);
        }
        for (Path cache : caches) {
            try (FileChannel lock = FileChannel.open(cache.resolve(Storage.LOCK), StandardOpenOption.WRITE)) {
                if (lock.tryLock() == null) {
                    return;
                }
            }
        }
        if (!caches.isEmpty()) {
            others.addAll(caches);
            for (Path folder : others) {
                Storage.delete(folder);
            }
        }
    }
}
