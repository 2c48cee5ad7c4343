package org.quantail.store;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Provider;
import org.quantail.support.rows.JsonInput;

/**
 * The builds that a kept run was made with.
 *
 * @param libraries the SHA-256 of each bundle under its plugins
 */
public record RecordedCode(List<Provider> plugins, Set<String> libraries) {
    static RecordedCode of(Manifest run) {
        return new RecordedCode(
                run.json().objects("components").stream()
                        .filter(plugin -> Kind.words().contains(plugin.text("kind")))
                        .map(RecordedCode::provider)
                        .toList(),
                run.json().objects("bundles").stream()
                        .flatMap(bundle -> bundle.find("sha256", String.class).stream())
                        .collect(Collectors.toSet()));
    }

    private static Provider provider(JsonInput plugin) {
        Optional<String> digest = plugin.find("sha256", String.class);
        return new Provider(
                Kind.parse(plugin.text("kind")),
                plugin.text("id"),
                plugin.text("bundle"),
                plugin.text("version"),
                Stream.of(Provider.Origin.values())
                        .filter(origin -> origin.word().equals(plugin.text("origin")))
                        .findFirst()
                        .orElseThrow(() -> plugin.damaged("origin")),
                () -> digest);
    }
}
