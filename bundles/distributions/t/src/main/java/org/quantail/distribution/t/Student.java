package org.quantail.distribution.t;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.quantail.api.PluginId;
import org.quantail.api.Range;
import org.quantail.api.model.Distribution;
import org.quantail.api.model.Innovation;
import org.quantail.api.model.Parameter;
import org.quantail.api.model.Values;
import org.quantail.toolkit.laws.Innovations;

/** f(z) ∝ (1 + z²/(nu − 2))<sup>−(nu+1)/2</sup>: Student's t with variance 1, for 2.1 ≤ nu ≤ 500. */
@Component
@PluginId("t")
public final class Student implements Distribution {
    @Override
    public String summary() {
        return "Student's t: fat tails";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("nu", 8, Range.closed(2.1, 500)).searchedAsReciprocal());
    }

    @Override
    public Innovation innovation(Values parameters) {
        return Innovations.studentT(parameters.get("nu"));
    }

    @Override
    public Set<String> nests() {
        return Set.of("normal");
    }
}
