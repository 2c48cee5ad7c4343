package org.quantail.toolkit.methods;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Risk;
import org.quantail.api.risk.RiskForecast;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.Tail;

/**
 * A forecast that may be a sample of draws, with the law that drove them.
 *
 * @param source gives details, and knows how heavy a tail is that the sample only hints at
 */
record Simulated(RiskForecast sample, RiskForecast source) implements RiskForecast {
    @Override
    public Risk risk(Side side, double alpha) {
        return sample.risk(side, alpha);
    }

    @Override
    public Optional<Tail> tail(Side side, double alpha) {
        return sample.tail(side, alpha)
                .map(drawn -> source.tail(side, alpha).map(drawn::sampledFrom).orElse(drawn));
    }

    @Override
    public OptionalDouble mean() {
        return sample.mean();
    }

    @Override
    public OptionalDouble sigma() {
        return sample.sigma();
    }

    @Override
    public OptionalDouble pit(double periodReturn) {
        return sample.pit(periodReturn);
    }

    @Override
    public List<Detail> details(Side side, double alpha) {
        return Stream.concat(sample.details(side, alpha).stream(), source.details(side, alpha).stream())
                .toList();
    }
}
