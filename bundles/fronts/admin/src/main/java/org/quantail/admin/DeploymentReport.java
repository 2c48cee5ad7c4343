package org.quantail.admin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Report;
import org.quantail.commands.TextTable;
import org.quantail.deployer.DeploymentStatus;
import org.quantail.deployer.Deployments.BundleVersion;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** What is deployed, as a table and as results. */
final class DeploymentReport {
    private DeploymentReport() {}

    /** Reports the state, under lines that say what has just changed. Each of {@code errors}, by jar, is a result. */
    static Report of(DeploymentStatus status, List<String> headlines, Map<String, String> errors) {
        List<Fields> results = new ArrayList<>();
        TextTable table = new TextTable("Bundle", "Version", "SHA-256", "State", "Plugins", "File");
        List<String> reasons = new ArrayList<>();
        for (DeploymentStatus.DeployedBundle one : status.bundles()) {
            String state = one.failure().isPresent() ? "failed" : one.challenger() ? "challenger" : "deployed";
            List<String> ids = one.plugins().stream()
                    .map(plugin -> plugin.kind().word() + " " + plugin.id())
                    .toList();
            results.add(fields(one.id(), one.sha256(), state, ids, one.file().orElse(null))
                    .put("reason", one.failure()));
            table.add(
                    one.id().name(),
                    one.id().version(),
                    one.sha256().substring(0, 12),
                    state,
                    String.join(", ", ids),
                    one.file().orElse(""));
            one.failure().ifPresent(reason -> reasons.add(one.id().label() + ": " + reason));
        }
        for (DeploymentStatus.RefusedFile one : status.refusedFiles()) {
            results.add(
                    fields(null, one.sha256(), "refused", List.of(), one.file()).put("reason", one.reason()));
            table.add("", "", one.sha256().substring(0, 12), "refused", "", one.file());
            reasons.add(one.file() + ": " + one.reason());
        }
        String listing = results.isEmpty() ? "Nothing is deployed.\n" : table.toString();
        errors.forEach((file, error) ->
                results.add(fields(null, null, "refused", List.of(), file).put("error", error)));
        return new Report(
                results,
                status.warnings(),
                status.plugins(),
                () -> Stream.of(paragraphs(headlines), listing, paragraphs(reasons))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("\n")),
                errors.isEmpty() ? ExitCode.DONE : ExitCode.PARTLY_FAILED);
    }

    private static String paragraphs(List<String> lines) {
        return lines.stream().map(Text::paragraph).collect(Collectors.joining());
    }

    private static Fields fields(
            @Nullable BundleVersion bundle,
            @Nullable String sha256,
            String state,
            List<String> plugins,
            @Nullable String file) {
        Optional<BundleVersion> known = Optional.ofNullable(bundle);
        return new Fields()
                .put("bundle", known.map(BundleVersion::name))
                .put("version", known.map(BundleVersion::version))
                .put("sha256", sha256)
                .put("state", state)
                .put("plugins", plugins)
                .put("file", file);
    }
}
