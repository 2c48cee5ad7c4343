package org.quantail.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quantail.support.text.Text;

/** Compares one file of two runs, and counts its differences. */
final class Numbers {
    /** These say who made the numbers, or are for people to read. */
    private static final Set<String> NOT_RESULTS = Set.of("components", "bundles", "warnings");

    private static final String ABSENT = "absent";

    private long count;
    private @Nullable Change first;

    private Numbers() {}

    /** Returns the first difference in each file of results. The table is left out: its layout may change. */
    static List<Change> between(StoredRun was, StoredRun now) throws IOException {
        List<Change> changes = new ArrayList<>();
        Numbers results = new Numbers();
        results.compare("", was.results(), now.results());
        results.summary(StoredRun.RESULTS, "value").ifPresent(changes::add);
        for (String name : was.typedManifest().outputs().keySet()) {
            if (name.endsWith(".csv")) {
                Numbers rows = new Numbers();
                Optional<Path> again = now.file(name);
                if (again.isPresent()) {
                    rows.compareLines(was.file(name).orElseThrow(), again.get());
                } else {
                    rows.differ("line 1", "written", ABSENT);
                }
                rows.summary(name, "line").ifPresent(changes::add);
            }
        }
        return changes;
    }

    /** A field that only the new run has is no difference: later releases add some. */
    private void compare(String path, @Nullable Object was, @Nullable Object now) {
        if (was instanceof Map<?, ?> before && now instanceof Map<?, ?> after) {
            before.forEach((name, value) -> {
                if (!NOT_RESULTS.contains(name.toString())) {
                    compare(path + "/" + name, value, after.containsKey(name) ? after.get(name) : ABSENT);
                }
            });
        } else if (was instanceof List<?> before && now instanceof List<?> after) {
            for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
                compare(
                        path + "/" + i,
                        i < before.size() ? before.get(i) : ABSENT,
                        i < after.size() ? after.get(i) : ABSENT);
            }
        } else if (!Objects.equals(was, now)) {
            differ(path, shown(was), shown(now));
        }
    }

    private static String shown(@Nullable Object value) {
        return value instanceof Map<?, ?> || value instanceof List<?> ? "present" : String.valueOf(value);
    }

    private void compareLines(Path was, Path now) throws IOException {
        if (Files.mismatch(was, now) < 0) {
            return;
        }
        try (BufferedReader before = Files.newBufferedReader(was);
                BufferedReader after = Files.newBufferedReader(now)) {
            for (long line = 1; ; line++) {
                String old = before.readLine();
                String current = after.readLine();
                if (old == null && current == null) {
                    return;
                }
                if (!Objects.equals(old, current)) {
                    differ("line " + line, Objects.toString(old, ABSENT), Objects.toString(current, ABSENT));
                }
            }
        }
    }

    private void differ(String where, String was, String now) {
        if (count++ == 0) {
            first = new Change("numbers", where, was, now);
        }
    }

    private Optional<Change> summary(String file, String unit) {
        return Optional.ofNullable(first)
                .map(change -> new Change(
                        change.kind(),
                        file + ", in " + Text.count(count, unit) + ", first at " + change.name(),
                        change.was(),
                        change.now()));
    }
}
