package org.quantail.engine.codec;

import java.util.LinkedHashMap;
import java.util.Map;
import org.quantail.engine.estimation.Estimate;
import org.quantail.engine.optimise.Minimum;

/** An estimate with all that the next refit starts from, so that it takes the same steps wherever it runs. */
final class EstimateCodec {
    private EstimateCodec() {}

    static void write(Encoder out, Estimate estimate) {
        writeParameters(out, estimate.parameters());
        out.flag(estimate.converged());
        out.list(estimate.onBound(), out::text);
        out.list(estimate.tightConstraints(), out::text);
        out.list(estimate.maxima(), maximum -> {
            writeParameters(out, maximum.parameters());
            out.optional(maximum.curvature(), curvature -> {
                out.matrix(curvature.learned());
                out.matrix(curvature.reference());
            });
        });
        out.integer(estimate.daysSinceSearch());
        out.number(estimate.drift());
    }

    static Estimate read(Decoder in) {
        return new Estimate(
                readParameters(in),
                in.flag(),
                in.list(in::text),
                in.list(in::text),
                in.list(() -> new Estimate.Maximum(
                        readParameters(in),
                        in.optional(() -> new Minimum.Curvature(in.matrix(), in.matrix()))
                                .orElse(null))),
                in.integer(),
                in.number());
    }

    static void writeParameters(Encoder out, Map<String, Double> parameters) {
        out.list(parameters.entrySet(), parameter -> {
            out.text(parameter.getKey());
            out.number(parameter.getValue());
        });
    }

    static Map<String, Double> readParameters(Decoder in) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        in.list(() -> Map.entry(in.text(), in.number()))
                .forEach(entry -> parameters.put(entry.getKey(), entry.getValue()));
        return parameters;
    }
}
