package org.quantail.service.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quantail.api.InputException;
import org.quantail.api.service.Data;
import org.quantail.api.service.Request;
import org.quantail.api.service.RequestOption;
import org.quantail.service.host.Environment;
import org.quantail.support.files.FileErrors;

/** Keeps the files that a request writes from one another, and from those that it reads. */
final class OutputFiles {
    private OutputFiles() {}

    static void requireSeparate(Request<?> request, Environment environment) {
        List<Map.Entry<String, Path>> taken = new ArrayList<>();
        for (String option : named(request, RequestOption.Type.DATA)) {
            request.value(option, Data.class).flatMap(Data::path).ifPresent(path -> taken.add(Map.entry(option, path)));
        }
        for (String option : named(request, RequestOption.Type.OUTPUT_FILE)) {
            String name = request.value(option, String.class).orElseThrow();
            Path file = environment.resolve(name);
            String overwrites = "--" + option + " " + name + " would overwrite the ";
            for (Map.Entry<String, Path> other : taken) {
                if (FileErrors.isSame(file, other.getValue()) && (Files.isRegularFile(file) || !Files.exists(file))) {
                    throw new InputException(overwrites + "file of --" + other.getKey() + ". Name another.");
                }
            }
            if (Files.exists(file)
                    && request.data().stream()
                            .flatMap(data -> data.path().stream())
                            .anyMatch(input -> FileErrors.isSame(file, input))) {
                throw new InputException(overwrites + "prices. Name another file.");
            }
            taken.add(Map.entry(option, file));
        }
    }

    private static List<String> named(Request<?> request, RequestOption.Type type) {
        return request.options().stream()
                .filter(option -> option.type() == type)
                .map(RequestOption::name)
                .filter(request::has)
                .sorted()
                .toList();
    }
}
