package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Features that offer commands, and features that are off until they are asked for. */
class LazyFeaturesTest extends DeployFixture {
    private boolean sshIsLoaded() {
        return Arrays.stream(quantail.context().getBundles())
                .anyMatch(bundle -> bundle.getLocation().matches(".*/(sshd-|[^/]*configadmin).*"));
    }

    @Test
    void aCommandsBundlesLoadOnlyWhenItIsUsedAndItsSummaryIsTrue() throws Exception {
        restart();
        String overview = quantail.run("help").succeeded().out();
        quantail.runWithInput("features", "shell").succeeded();
        assertThat(sshIsLoaded()).isFalse();
        for (String feature : FeaturesTest.features().toList()) {
            for (String offer : quantail.context()
                    .getProperty("quantail.feature." + feature + ".commands")
                    .lines()
                    .toList()) {
                String[] parts = offer.split(" ", 2);
                assertThat(overview).containsPattern(parts[0] + " +" + Pattern.quote(parts[1]));
                assertThat(quantail.run(parts[0] + " --help").succeeded().out()).containsIgnoringWhitespaces(parts[1]);
            }
        }
        assertThat(sshIsLoaded()).isTrue();
    }

    @Test
    void anOptionalFeatureIsOffUntilItIsInstalled() throws Exception {
        Path home = Files.createDirectories(folder.resolve("home"));
        Processes.run(folder, Map.of(), "cp", "-R", Places.HOME.resolve("features"), Places.HOME.resolve("bin"), home)
                .succeeded();
        for (String shared : List.of("lib", "bundles")) {
            Files.createSymbolicLink(home.resolve(shared), Places.HOME.resolve(shared));
        }
        Path server = home.resolve("features/server.json");
        Files.writeString(
                server,
                Files.readString(server).replace("\"bundles\":", "\"categories\": [\"optional\"], \"bundles\":"));
        Map<String, String> environment =
                Map.of("QUANTAIL_CONF", Embedded.conf(folder).toString());
        Path launcher = home.resolve("bin/quantail");
        Output off = Processes.run(folder, environment, launcher, "serve", "--help");
        assertThat(off.exitCode()).isEqualTo(2);
        assertThat(off.err()).contains("features install server");
        Processes.run(folder, environment, launcher, "features", "install", "server")
                .succeeded();
        Processes.run(folder, environment, launcher, "serve", "--help").succeeded();
    }
}
