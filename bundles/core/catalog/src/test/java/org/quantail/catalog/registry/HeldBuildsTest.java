package org.quantail.catalog.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.quantail.catalog.DeployedBuild;
import org.quantail.catalog.Provider;

class HeldBuildsTest {
    private static DeployedBuild build(String name, String version, String failure) {
        return new DeployedBuild(
                name, version, name + version, Provider.Origin.DEPLOYED, Optional.empty(), Optional.empty(), failure);
    }

    private final List<DeployedBuild> first = List.of(build("a", "1", ""), build("b", "1", ""));
    private final HeldBuilds held = new HeldBuilds(first, first);

    @Test
    void onlyTheHoldersOwnChangesAreFollowed() {
        List<DeployedBuild> later = List.of(build("a", "2", ""), build("b", "2", ""), build("c", "1", ""));
        held.update(later);
        assertThat(held.serving()).isEqualTo(first);
        held.follow(List.of("b"), later);
        assertThat(held.serving()).extracting(DeployedBuild::sha256).containsExactly("a1", "b2");
        held.follow(List.of("a"), List.of());
        assertThat(held.serving()).extracting(DeployedBuild::sha256).containsExactly("b2");
    }

    @Test
    void aBuildThatIsWithdrawnStaysSoWhenItHasASuccessor() {
        held.update(List.of(build("a", "1", "it is not signed.")));
        held.update(List.of(build("a", "2", "")));
        assertThat(held.serving()).containsExactly(build("a", "1", "it is not signed."), build("b", "1", ""));
    }
}
