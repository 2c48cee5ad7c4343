package org.quantail.service.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A command line, less the options that only say how to run it or to print its results.
 *
 * @param name the command
 * @param files its inputs
 * @param options the values of each option that was given; none for a switch
 * @param writes likewise, for the options that name a file to write
 */
public record CommandWords(
        String name, List<String> files, Map<String, List<String>> options, Map<String, List<String>> writes) {

    /** Returns words that compute the same again, write none of the user's files, and have some further options. */
    public List<String> again(String... further) {
        List<String> words = new ArrayList<>(List.of(name));
        options.forEach((option, values) -> {
            if (values.isEmpty()) {
                words.add(option);
            }
            values.forEach(value -> words.add(option + "=" + value));
        });
        words.addAll(List.of(further));
        words.add("--");
        words.addAll(files);
        return words;
    }
}
