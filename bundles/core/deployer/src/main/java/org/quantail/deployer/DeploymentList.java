package org.quantail.deployer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Provider;
import org.quantail.catalog.Suggestions;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Report;
import org.quantail.commands.TextTable;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;

/** What is deployed, as the deployer's commands report it. */
record DeploymentList(Deployer deployer, Catalog catalog) {
    /** Returns the deployments that a user means by a symbolic name, a plugin's id or a file's name, perhaps with @VERSION. */
    List<Deployment> find(Ledger ledger, String text) {
        String[] parts = text.split("@", 2);
        List<Deployment> found = called(ledger, parts[0]).stream()
                .filter(one ->
                        parts.length == 1 || Provider.matches(parts[1], one.version(), Optional.of(one.sha256())))
                .toList();
        requireOneBundle(text, found);
        if (parts.length > 1 && found.size() > 1) {
            throw new InputException(text + " fits several builds. Choose from: "
                    + found.stream()
                            .map(one -> parts[0] + "@" + one.sha256().substring(0, 12))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (found.isEmpty()) {
            throw Suggestions.unknown(
                    "deployed bundle",
                    text,
                    ledger.active.stream()
                            .map(one -> one.name() + (parts.length == 1 ? "" : "@" + one.version()))
                            .distinct()
                            .toList());
        }
        return found;
    }

    /** Returns the symbolic name that a user means, which may be that of a bundle that a rollback would bring back. */
    String findWithHistory(Ledger ledger, String text) {
        if (ledger.history.stream().map(Ledger.Change::name).anyMatch(text::equals)) {
            return text;
        }
        List<Deployment> former = called(ledger, text).isEmpty()
                ? ledger.history.stream()
                        .flatMap(change -> change.before().stream())
                        .filter(one -> deployer.declares(one, text))
                        .toList()
                : List.of();
        requireOneBundle(text, former);
        return (former.isEmpty() ? find(ledger, text) : former).get(0).name();
    }

    private List<Deployment> called(Ledger ledger, String name) {
        Map<String, List<Provider>> plugins = plugins();
        return ledger.active.stream()
                .filter(one -> one.name().equals(name)
                        || (!one.file().isEmpty() && one.file().equals(name))
                        || plugins.getOrDefault(one.sha256(), List.of()).stream()
                                .anyMatch(plugin -> plugin.id().equals(name)))
                .toList();
    }

    private static void requireOneBundle(String text, List<Deployment> found) {
        List<String> names = found.stream().map(Deployment::name).distinct().toList();
        if (names.size() > 1) {
            throw new InputException(text + " is offered by " + String.join(" and ", names) + ". Name the bundle.");
        }
    }

    private Map<String, List<Provider>> plugins() {
        try (Lease lease = catalog.lease()) {
            return lease.offers().stream()
                    .map(Lease.Offer::provider)
                    .filter(provider -> provider.origin() != Provider.Origin.BUILT_IN)
                    .collect(Collectors.groupingBy(
                            provider -> provider.digest().get().orElse("")));
        }
    }

    /** Reports the state, under lines that say what has just changed. A refusal is a result with an error. */
    Report report(List<String> headlines, Map<String, String> refusals) {
        Ledger ledger = deployer.current();
        Map<String, List<Provider>> plugins = plugins();
        List<Fields> results = new ArrayList<>();
        TextTable table = new TextTable("Bundle", "Version", "SHA-256", "State", "Plugins", "File");
        List<String> reasons = new ArrayList<>();
        for (Deployment one : ledger.active) {
            Optional<String> failure = deployer.failure(one);
            String state = failure.isPresent() ? "failed" : one.challenger() ? "challenger" : "deployed";
            List<String> ids = plugins.getOrDefault(one.sha256(), List.of()).stream()
                    .map(plugin -> plugin.kind().word() + " " + plugin.id())
                    .toList();
            results.add(fields(one, one.sha256(), state, ids, one.file().isEmpty() ? null : one.file())
                    .put("reason", failure));
            table.add(
                    one.name(),
                    one.version(),
                    one.sha256().substring(0, 12),
                    state,
                    String.join(", ", ids),
                    one.file());
            failure.ifPresent(reason -> reasons.add(one.label() + ": " + reason));
        }
        ledger.files.forEach((file, verdict) -> {
            if (!verdict.refusal().isEmpty()) {
                results.add(fields(null, verdict.sha256(), "refused", List.of(), file)
                        .put("reason", verdict.refusal()));
                table.add("", "", verdict.sha256().substring(0, 12), "refused", "", file);
                reasons.add(file + ": " + verdict.refusal());
            }
        });
        String listing = results.isEmpty() ? "Nothing is deployed.\n" : table.toString();
        refusals.forEach((file, error) ->
                results.add(fields(null, null, "refused", List.of(), file).put("error", error)));
        return new Report(
                results,
                ledger.active.stream()
                        .flatMap(one -> deployer.warning(one).stream())
                        .distinct()
                        .toList(),
                plugins.values().stream().flatMap(List::stream).toList(),
                () -> Stream.of(paragraphs(headlines), listing, paragraphs(reasons))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("\n")),
                refusals.isEmpty() ? ExitCode.DONE : ExitCode.PARTLY_FAILED);
    }

    private static String paragraphs(List<String> lines) {
        return lines.stream().map(Text::paragraph).collect(Collectors.joining());
    }

    private static Fields fields(
            @Nullable Deployment deployment,
            @Nullable String sha256,
            String state,
            List<String> plugins,
            @Nullable String file) {
        Optional<Deployment> known = Optional.ofNullable(deployment);
        return new Fields()
                .put("bundle", known.map(Deployment::name))
                .put("version", known.map(Deployment::version))
                .put("sha256", sha256)
                .put("state", state)
                .put("plugins", plugins)
                .put("file", file);
    }
}
