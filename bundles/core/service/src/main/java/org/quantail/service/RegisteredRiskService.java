package org.quantail.service;

import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.quantail.api.service.RiskService;
import org.quantail.catalog.Catalog;
import org.quantail.catalog.Lease;
import org.quantail.service.host.Cluster;
import org.quantail.service.host.Environment;
import org.quantail.support.platform.FeatureSwitch;
import org.quantail.support.platform.Preparation;
import org.quantail.support.platform.Settings;

/** The service in the OSGi registry. Each call leases the plugins that serve when it begins. */
@Component(service = RiskService.class)
public final class RegisteredRiskService extends StandardRiskService {
    private record Installed(Lease lease, Settings settings, FeatureSwitch features) implements Environment {
        @Override
        public Cluster cluster() {
            return Cluster.start(features);
        }

        @Override
        public void close() {
            lease.close();
        }
    }

    /** Creates the service. A deployed bundle must not be passed over because the deployer has yet to load it. */
    @Activate
    public RegisteredRiskService(@Reference Catalog catalog, @Reference Preparation deployer, BundleContext context) {
        super(() -> {
            deployer.prepare();
            return new Installed(catalog.lease(), Settings.of(context), new FeatureSwitch(context));
        });
    }
}
