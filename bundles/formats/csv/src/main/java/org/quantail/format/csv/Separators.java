package org.quantail.format.csv;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Tells what stands between a text's cells, from its first lines. */
final class Separators {
    // A comma may also stand inside a number or a date, so it counts only when the others do not.
    private static final char[] CANDIDATES = {'\t', ';', '|'};
    private static final int SAMPLED_LINES = 100;
    private static final int SAMPLED_CHARACTERS = 1000;

    private Separators() {}

    /** Returns the separator: a space for runs of spaces, and a tab if there is one column. */
    static char of(String text) {
        List<String> sample = new ArrayList<>();
        String header = "";
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext() && sample.size() < SAMPLED_LINES; ) {
            String line = unquoted(lines.next());
            if (hasDigit(line)) {
                sample.add(line);
            } else if (sample.isEmpty() && !line.isEmpty()) {
                header = line;
            }
        }
        if (sample.isEmpty()) {
            sample.add(header);
        }
        for (char separator : CANDIDATES) {
            // One in a column of remarks, or at the end of each line, is not the header's.
            boolean commasLead = header.indexOf(',') >= 0 && header.indexOf(separator) < 0;
            if (mostHave(sample, separator) && !(commasLead && mostHave(sample, ','))) {
                return separator;
            }
        }
        if (mostHave(sample, ' ') && Spaces.separate(header, sample)) {
            return ' ';
        }
        return mostHave(sample, ',') && !isOneColumn(header, sample) ? ',' : '\t';
    }

    /** Returns the start of a line, with only the digits of whatever is quoted and a letter after them. */
    private static String unquoted(String line) {
        if (line.indexOf('"') < 0 && line.length() <= SAMPLED_CHARACTERS) {
            return line.stripTrailing();
        }
        StringBuilder bare = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < Math.min(line.length(), SAMPLED_CHARACTERS); i++) {
            char c = line.charAt(i);
            quoted ^= c == '"';
            if (!quoted || Character.isDigit(c)) {
                bare.append(c == '"' ? 'q' : c);
            }
        }
        return bare.toString().stripTrailing();
    }

    private static boolean hasDigit(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (Character.isDigit(line.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean mostHave(List<String> lines, char separator) {
        int count = 0;
        for (String line : lines) {
            count += line.indexOf(separator) >= 0 ? 1 : 0;
        }
        return 2 * count > lines.size();
    }

    /** Under a header of one name, a comma between digits belongs to the number. */
    private static boolean isOneColumn(String header, List<String> sample) {
        return !header.isEmpty()
                && header.indexOf(',') < 0
                && sample.stream()
                        .allMatch(line -> line.matches("[-+]?(?:\\d{1,3}(?:\\.\\d{3})*|\\d{4,7})(?:,\\d+)?%?"))
                && header.strip().indexOf(' ') < 0;
    }
}
