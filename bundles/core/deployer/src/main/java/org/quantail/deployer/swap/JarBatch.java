package org.quantail.deployer.swap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quantail.api.InputException;

/** What became of jars that were given together, in any order. Refusals are by the jar's name. */
record JarBatch(List<Deployment> admitted, Map<String, Refusal> refusals) {
    /** Admits one jar. */
    interface Gate {
        Deployment admit(Path jar) throws Refusal, IOException;
    }

    /** Tries each jar, and then those that lacked a library again, for as long as any gets in. */
    static JarBatch admit(Map<String, Path> jars, Gate gate) throws IOException {
        List<Deployment> admitted = new ArrayList<>();
        Map<String, Refusal> refusals = new LinkedHashMap<>();
        Map<String, Path> waiting = new LinkedHashMap<>(jars);
        int before;
        do {
            before = admitted.size();
            for (Map.Entry<String, Path> jar : waiting.entrySet()) {
                try {
                    admitted.add(gate.admit(jar.getValue()));
                    refusals.remove(jar.getKey());
                } catch (Refusal e) {
                    refusals.put(jar.getKey(), e);
                }
            }
            waiting.keySet()
                    .removeIf(name ->
                            !refusals.containsKey(name) || !refusals.get(name).waitsForLibrary());
        } while (admitted.size() > before);
        return new JarBatch(admitted, refusals);
    }

    Map<String, String> errors() {
        Map<String, String> errors = new LinkedHashMap<>();
        refusals.forEach((jar, refusal) -> errors.put(jar, jar + " is kept out: " + refusal.reason()));
        return errors;
    }

    void requireAnyAdmitted() {
        if (admitted.isEmpty()) {
            throw refusals.isEmpty()
                    ? new InputException("no jar was given.")
                    : new InputException(
                            String.join("\n", errors().values()),
                            refusals.values().iterator().next());
        }
    }
}
