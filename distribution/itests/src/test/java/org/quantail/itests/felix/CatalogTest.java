package org.quantail.itests.felix;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWiring;
import org.quantail.api.model.Sample;
import org.quantail.api.model.Values;
import org.quantail.api.model.VolatilityFilter;
import org.quantail.api.model.VolatilityModel;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Kind;
import org.quantail.catalog.Lease;
import org.quantail.toolkit.laws.Innovations;

/** The catalog in a real Felix, as bundles come and go. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class CatalogTest {
    @Inject
    private BundleContext context;

    @Inject
    private Catalog catalog;

    @Configuration
    public Option[] configuration() throws IOException {
        return FelixSetup.distribution(FelixSetup.scratch());
    }

    private Bundle bundle(String name) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    private boolean offersGarch() {
        try (Lease lease = catalog.lease()) {
            return lease.has(Kind.MODEL, "garch");
        }
    }

    @Test
    public void aStoppedModelLeavesTheCatalogButNotARunThatHasIt() throws BundleException {
        Bundle garch = bundle("org.quantail.volatility.garch");
        try (Lease running = catalog.lease()) {
            VolatilityModel model =
                    running.resolve(VolatilityModel.class, "garch").plugin();
            garch.stop();
            assertFalse(offersGarch());
            Values values = Values.of(Map.of("omega", 1.0, "alpha1", 0.25, "beta1", 0.5));
            VolatilityFilter filter = model.filter(values, Sample.of(new double[] {2, -2}), Innovations.normal());
            assertEquals(4, filter.predict(2).variance(), 1e-12);
        } finally {
            garch.start();
        }
        assertTrue(offersGarch());
    }

    @Test
    public void everyPluginActivatesExportsNothingAndLeansOnNoCoreBundle() {
        try (Lease lease = catalog.lease()) {
            assertEquals(
                    Set.of(Kind.values()),
                    lease.offers().stream()
                            .map(offer -> offer.provider().kind())
                            .collect(Collectors.toSet()));
            for (Lease.Offer offer : lease.offers()) {
                assertFalse(offer.instance().get().summary().isBlank());
                BundleWiring wiring = bundle(offer.provider().bundle()).adapt(BundleWiring.class);
                assertEquals(List.of(), wiring.getCapabilities("osgi.wiring.package"));
                wiring.getRequiredWires("osgi.wiring.package").stream()
                        .map(wire -> wire.getProvider().getBundle().getSymbolicName())
                        .filter(name -> name.startsWith("org.quantail."))
                        .forEach(name -> assertTrue(
                                offer.provider() + " uses " + name,
                                Set.of("org.quantail.api", "org.quantail.toolkit")
                                        .contains(name)));
            }
        }
    }
}
