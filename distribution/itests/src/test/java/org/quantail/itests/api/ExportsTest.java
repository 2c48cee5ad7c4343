package org.quantail.itests.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What our bundles share among themselves. {@link ApiBaselineTest} guards what they promise to vendors. */
class ExportsTest {
    private final List<Clause> exports;
    private final List<Clause> imports;
    private final List<Clause> internal;

    ExportsTest() throws IOException {
        exports = Clause.all("Export-Package");
        imports = Clause.all("Import-Package");
        internal = exports.stream().filter(Clause::isInternal).toList();
    }

    private boolean isImportedElsewhere(Clause export) {
        return imports.stream()
                .anyMatch(one -> one.name().equals(export.name()) && !one.jar().equals(export.jar()));
    }

    @Test
    void anInternalPackageIsExportedOnlyIfAnotherBundleNeedsIt() {
        List<String> inSignatures = internal.stream()
                .filter(this::isImportedElsewhere)
                .flatMap(export -> export.uses().stream())
                .toList();
        assertThat(internal)
                .isNotEmpty()
                .filteredOn(export -> !isImportedElsewhere(export) && !inSignatures.contains(export.name()))
                .isEmpty();
    }

    @Test
    void noPromisedSignatureNamesAnInternalPackage() {
        assertThat(exports)
                .filteredOn(export -> !export.isInternal())
                .flatExtracting(Clause::uses)
                .contains("org.quantail.api")
                .doesNotContainAnyElementsOf(internal.stream().map(Clause::name).toList());
    }

    /** The libraries are those that docs/plugins.md offers. The rest is part of Java. */
    @Test
    void aPluginExportsNothingAndImportsOnlyWhatAVendorMay() {
        assertThat(exports).noneMatch(ExportsTest::isOfPlugin);
        assertThat(imports)
                .filteredOn(ExportsTest::isOfPlugin)
                .extracting(Clause::name)
                .isNotEmpty()
                .allMatch(name -> name.matches(
                        "(org\\.quantail\\.(api|toolkit)|org\\.apache\\.commons\\.(math3|numbers|rng|statistics)"
                                + "|de\\.siegmar\\.fastcsv|javax|org\\.xml\\.sax|org\\.w3c\\.dom)(\\..+)?"))
                .doesNotContainAnyElementsOf(internal.stream().map(Clause::name).toList());
    }

    /** A plugin's jar is named for its family and itself, and any other by one word. */
    private static boolean isOfPlugin(Clause clause) {
        return clause.jar().getFileName().toString().matches("quantail-[a-z]+-[a-z].*");
    }
}
