package org.quantail.distribution.normal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;
import org.quantail.toolkit.laws.Innovations;

/** f(z) = exp(−z²/2)/√(2π). */
@Component
@PluginId("normal")
public final class Normal implements Distribution {
    @Override
    public String summary() {
        return "Normal: thin tails";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Innovation innovation(Values parameters) {
        return Innovations.normal();
    }
}
