package org.quantail.deployer.swap;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.quantail.api.InputException;
import org.quantail.catalog.Provider;
import org.quantail.catalog.Suggestions;

/**
 * Finds what a user's name for a bundle means in the ledger.
 *
 * @param ledger where to look
 * @param offers tells whether a loaded bundle has a plugin of some id
 * @param declares tells that of a jar that is no longer loaded
 */
record DeploymentLookup(
        Ledger ledger, BiPredicate<Deployment, String> offers, BiPredicate<Deployment, String> declares) {
    /** Returns the change that a rollback would undo: the last to a bundle or, with no name, to any. */
    Ledger.Change lastChange(Optional<String> name) {
        Optional<String> bundle = name.map(this::findWithHistory);
        return ledger.history.stream()
                .filter(change -> bundle.map(change.name()::equals).orElse(true))
                .reduce((earlier, later) -> later)
                .orElseThrow(() ->
                        new InputException("there is no change to undo. To go back further, deploy the older jar."));
    }

    /** Returns the deployments that a user means by a symbolic name, a plugin's id or a file's name, perhaps with @VERSION. */
    List<Deployment> find(String text) {
        String[] parts = text.split("@", 2);
        List<Deployment> found = called(parts[0]).stream()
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
    private String findWithHistory(String text) {
        if (ledger.history.stream().map(Ledger.Change::name).anyMatch(text::equals)) {
            return text;
        }
        List<Deployment> former = called(text).isEmpty()
                ? ledger.history.stream()
                        .flatMap(change -> change.before().stream())
                        .filter(one -> declares.test(one, text))
                        .toList()
                : List.of();
        requireOneBundle(text, former);
        return (former.isEmpty() ? find(text) : former).get(0).name();
    }

    private List<Deployment> called(String name) {
        return ledger.active.stream()
                .filter(one -> one.name().equals(name)
                        || (!one.file().isEmpty() && one.file().equals(name))
                        || offers.test(one, name))
                .toList();
    }

    private static void requireOneBundle(String text, List<Deployment> found) {
        List<String> names = found.stream().map(Deployment::name).distinct().toList();
        if (names.size() > 1) {
            throw new InputException(text + " is offered by " + String.join(" and ", names) + ". Name the bundle.");
        }
    }
}
