package org.quantail.store;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quantail.support.text.Text;

/** Compares one file of two runs, and counts its differences. */
final class ResultDifferences {
    /** These say who made the numbers, or are for people to read. */
    private static final Set<String> NOT_RESULTS = Set.of("components", "bundles", "warnings");

    private static final String ABSENT = "absent";

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private final String file;
    private final String unit;
    private long count;
    private @Nullable Change first;
    private Replay.@Nullable Difference largest;

    private ResultDifferences(String file, String unit) {
        this.file = file;
        this.unit = unit;
    }

    /** Finds the first difference in each file of results, and the largest in any. The table's layout may change. */
    static Replay.Outcome between(StoredRun was, StoredRun now) throws IOException {
        List<ResultDifferences> files = new ArrayList<>(List.of(inJson(was.results(), now.results())));
        for (String name : was.typedManifest().outputs().keySet()) {
            if (name.endsWith(".csv")) {
                files.add(inCsv(name, was.file(name).orElseThrow(), now.file(name)));
            }
        }
        List<Change> changes =
                files.stream().flatMap(one -> one.summary().stream()).toList();
        return new Replay.Outcome(
                changes,
                changes.isEmpty(),
                files.stream()
                        .flatMap(one -> one.largest().stream())
                        .max(Comparator.comparingDouble(Replay.Difference::relative)));
    }

    static ResultDifferences inJson(Map<String, ?> was, Map<String, ?> now) {
        ResultDifferences values = new ResultDifferences(StoredRun.RESULTS, "value");
        values.compare("", was, now);
        return values;
    }

    static ResultDifferences inCsv(String name, Path was, Optional<Path> now) throws IOException {
        ResultDifferences rows = new ResultDifferences(name, "line");
        if (now.isPresent()) {
            rows.compareLines(was, now.get());
        } else {
            rows.differ("line 1", "written", ABSENT);
        }
        return rows;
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
            if (was instanceof Number before && now instanceof Number after) {
                measure(path, before.doubleValue(), after.doubleValue());
            }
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
                    measureCells("line " + line, Objects.toString(old, ""), Objects.toString(current, ""));
                }
            }
        }
    }

    /** Lines whose dates or names differ are not of the same thing, so their numbers are not compared. */
    private void measureCells(String where, String was, String now) {
        String[] before = was.split(",", -1);
        String[] after = now.split(",", -1);
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < Math.min(before.length, after.length); i++) {
            if (NUMBER.matcher(before[i]).matches() && NUMBER.matcher(after[i]).matches()) {
                numbers.add(i);
            } else if (!before[i].equals(after[i]) && numbers.isEmpty()) {
                return;
            }
        }
        numbers.forEach(i -> measure(where, Double.parseDouble(before[i]), Double.parseDouble(after[i])));
    }

    private void measure(String where, double was, double now) {
        double relative = Math.abs(now - was) / Math.max(Math.abs(was), Math.abs(now));
        if (relative > (largest == null ? 0 : largest.relative())) {
            largest = new Replay.Difference(relative, file + ", " + where);
        }
    }

    Optional<Replay.Difference> largest() {
        return Optional.ofNullable(largest);
    }

    private void differ(String where, String was, String now) {
        if (count++ == 0) {
            first = new Change("numbers", where, was, now);
        }
    }

    private Optional<Change> summary() {
        return Optional.ofNullable(first)
                .map(change -> new Change(
                        change.kind(),
                        file + ", in " + Text.count(count, unit) + ", first at " + change.name(),
                        change.was(),
                        change.now()));
    }
}
