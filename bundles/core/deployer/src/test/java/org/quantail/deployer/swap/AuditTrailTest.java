package org.quantail.deployer.swap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.quantail.catalog.DeployedBuild;
import org.quantail.catalog.Provider;

class AuditTrailTest {
    private static List<DeployedBuild> acme(String version, String failure) {
        return List.of(new DeployedBuild(
                "acme", version, "ab", Provider.Origin.DEPLOYED, Optional.empty(), Optional.empty(), failure));
    }

    @Test
    void eachChangeIsToldOnceEvenIfTheLogOpensLater() {
        List<String> lines = new ArrayList<>();
        AuditTrail trail = new AuditTrail();
        trail.found(acme("1", ""), true);
        trail.connect((who, what, outcome) -> lines.add(String.join(" | ", who, what, outcome)));
        trail.found(acme("1", ""), false);
        trail.found(acme("1", "it is not signed."), true);
        trail.changed("alice", acme("2", ""));
        assertThat(lines)
                .containsExactly(
                        "start-up | deploy acme 1 sha256:ab | deployed",
                        "trust store | deploy acme 1 sha256:ab | not in use: it is not signed.",
                        "alice | undeploy acme 1 sha256:ab | withdrawn",
                        "alice | deploy acme 2 sha256:ab | deployed");
    }
}
