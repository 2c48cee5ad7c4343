package org.quantail.commands.risk;

import java.util.ArrayList;
import java.util.List;
import org.quantail.api.diagnostic.Diagnostic;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import picocli.CommandLine.Option;

/** The option that chooses diagnostics. */
final class DiagnosticOptions {
    @Option(
            names = "--tests",
            paramLabel = "DIAGNOSTIC",
            split = ",",
            hideParamSyntax = true,
            order = 50,
            description = "Diagnostics, such as ljung-box:5,arch-lm; or none. Default: all that apply.")
    private List<String> named = new ArrayList<>();

    Diagnostics resolve(Lease lease) {
        List<String> ids =
                named.isEmpty() ? lease.ids(Kind.DIAGNOSTIC) : named.equals(List.of("none")) ? List.of() : named;
        return new Diagnostics(
                ids.stream()
                        .distinct()
                        .map(id -> lease.resolve(Diagnostic.class, id))
                        .toList(),
                !named.isEmpty());
    }
}
