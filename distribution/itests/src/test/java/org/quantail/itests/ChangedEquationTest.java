package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * A built-in model's own source is edited, built against the SDK alone, and deployed into a running Quantail. Each edit
 * turns the model into a special case of another, whose fit it must then give.
 */
class ChangedEquationTest extends DeployFixture {
    @Test
    void figarchWithAWeakerMemoryIsHygarchAtThatAmplitude() throws Exception {
        assertBecomes(
                "figarch",
                "Figarch",
                Map.of(
                        "1, k ->", "0.9, k ->",
                        "gradient.add(\"d\", ", "gradient.add(\"d\", 0.9 * ",
                        "> 0 ? 0 : 1", "> 0 ? 0.1 : 1"),
                "hygarch --fix amplitude=0.9");
    }

    @Test
    void svWhoseShocksMoveItsStateIsSvLeverageAtThatCorrelation() throws Exception {
        assertBecomes(
                "sv",
                "StochasticVolatility",
                Map.of(
                        "OptionalDouble.empty()", "OptionalDouble.of(-0.5 * sigma)",
                        "step = sigma * sigma", "step = 0.75 * sigma * sigma",
                        "stationary = step /", "stationary = sigma * sigma /",
                        "add(\"sigma_eta\", ", "add(\"sigma_eta\", -0.5 * slopes.byLeverage() + "),
                "sv-leverage --fix rho=-0.5");
    }

    private void assertBecomes(String id, String className, Map<String, String> edits, String other) throws Exception {
        restart();
        double before = logLikelihood(id);
        double predicted = logLikelihood(other);
        assertThat(Math.abs(predicted - before)).isGreaterThan(1);

        quantail.run("deploy {}", changedCopy(id, className, edits)).succeeded();
        assertThat(logLikelihood(id)).isCloseTo(predicted, within(1e-4));

        quantail.run("undeploy org.quantail.volatility." + id).succeeded();
        assertThat(logLikelihood(id)).isEqualTo(before);
    }

    private double logLikelihood(String model) {
        JsonNode fit = quantail.run("fit SAMPLE --dist normal --format json --model " + model)
                .succeeded()
                .results()
                .get(0);
        return Quantail.number(fit, "/loglik");
    }

    /** The generated pom has the installation's sdk folder, and no other jar of ours, on the compiler's class path. */
    private Path changedCopy(String id, String className, Map<String, String> edits) throws Exception {
        Path project = folder.resolve("copy");
        quantail.run("new-plugin model copy --dir {}", project).succeeded();
        Files.delete(project.resolve("src/main/java/com/example/copy/CopyPlugin.java"));
        Path pom = project.resolve("pom.xml");
        Files.writeString(pom, Files.readString(pom).replace("com.example.copy", "org.quantail.volatility." + id));
        Path file = Path.of("src/main/java/org/quantail/volatility", id, className + ".java");
        Files.createDirectories(project.resolve(file).getParent());
        String source = Files.readString(
                Places.ROOT.resolve("bundles/volatility").resolve(id).resolve(file));
        for (Map.Entry<String, String> edit : edits.entrySet()) {
            assertThat(source).containsOnlyOnce(edit.getKey());
            source = source.replace(edit.getKey(), edit.getValue());
        }
        Files.writeString(project.resolve(file), source);
        Output build = Processes.run(
                project,
                Map.of(),
                System.getProperty("quantail.maven"),
                "-B",
                "-Dmaven.repo.local=" + System.getProperty("quantail.repository"),
                "-Dmaven.test.skip",
                "package");
        assertThat(build.out()).contains("BUILD SUCCESS");
        return project.resolve("target/copy-1.0.0.jar");
    }
}
