package org.quantail.itests.plugins;

import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.osgi.framework.BundleContext;
import org.quantail.api.service.Data;
import org.quantail.api.service.ForecastRequest;
import org.quantail.api.service.RiskService;

/** A component that forecasts as it starts: on the thread that starts it, and on one that it waits for. */
public final class WaitingCaller {
    void activate(BundleContext context) throws Exception {
        RiskService risk = context.getService(context.getServiceReference(RiskService.class));
        ForecastRequest request = ForecastRequest.of(Data.file(Path.of(System.getProperty("waiting.file"))))
                .models("riskmetrics", "garch");
        FutureTask<String> other =
                new FutureTask<>(() -> risk.forecast(request).failures().toString());
        new Thread(other).start();
        System.setProperty("waiting.failures", risk.forecast(request).failures() + "\n" + other.get());
    }
}
