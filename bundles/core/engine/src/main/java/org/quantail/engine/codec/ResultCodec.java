package org.quantail.engine.codec;

import java.nio.BufferUnderflowException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import org.quantail.api.risk.Detail;
import org.quantail.api.risk.Risk;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.MethodResult;
import org.quantail.engine.forecast.PeriodForecast;

/** A block's result as plain data: a version, then each record's fields in their order. Nothing is rounded. */
public final class ResultCodec {
    /** Any change to the bytes needs a new version, and the old ones must still be read. */
    private static final int VERSION = 2;

    private static final int FIRST_WITH_SHARES = 2;

    private ResultCodec() {}

    /** Returns the bytes of a result. */
    public static byte[] encode(JobResult result) {
        Encoder out = new Encoder();
        out.integer(VERSION);
        out.list(result.methods(), method -> {
            out.list(method.periods(), period -> writePeriod(out, period));
            out.list(method.warnings(), out::text);
            out.optional(method.failure(), failure -> FailureCodec.write(out, failure));
        });
        out.list(result.acceptedRefits(), refit -> {
            out.integer(refit.day());
            EstimateCodec.writeParameters(out, refit.parameters());
            out.list(refit.warnings(), out::text);
        });
        out.list(result.failedRefits(), refit -> {
            out.integer(refit.day());
            FailureCodec.write(out, refit.cause());
        });
        out.list(result.replacedDays(), out::integer);
        out.optional(result.lastGood(), estimate -> EstimateCodec.write(out, estimate));
        return out.bytes();
    }

    /**
     * Returns the result that some bytes hold.
     *
     * @throws IllegalArgumentException if they are of an unknown version, or are not one whole result
     */
    public static JobResult decode(byte[] bytes) {
        Decoder in = new Decoder(bytes);
        try {
            int version = in.integer();
            if (version < 1 || version > VERSION) {
                throw new IllegalArgumentException("a block's result has the unknown version " + version);
            }
            JobResult result = new JobResult(
                    in.list(() -> readMethod(in, version)),
                    in.list(() -> new JobResult.AcceptedRefit(
                            in.integer(), EstimateCodec.readParameters(in), in.list(in::text))),
                    in.list(() -> new JobResult.FailedRefit(in.integer(), FailureCodec.read(in))),
                    in.list(in::integer),
                    in.optional(() -> EstimateCodec.read(in)).orElse(null));
            in.requireEnd();
            return result;
        } catch (BufferUnderflowException e) {
            throw new IllegalArgumentException("a block's result is damaged: it ends early", e);
        }
    }

    private static MethodResult readMethod(Decoder in, int version) {
        return new MethodResult(
                in.list(() -> readPeriod(in, version)),
                new LinkedHashSet<>(in.list(in::text)),
                in.optional(() -> FailureCodec.read(in)).orElse(null));
    }

    private static void writePeriod(Encoder out, PeriodForecast period) {
        out.integer(period.day());
        out.number(period.realised());
        out.number(period.mean());
        out.number(period.sigma());
        out.number(period.pit());
        for (List<Risk> risks : List.of(period.risks(), period.shares())) {
            out.list(risks, risk -> {
                out.number(risk.valueAtRisk());
                out.number(risk.expectedShortfall());
            });
        }
        out.list(
                period.details(),
                details -> out.list(details, detail -> {
                    out.text(detail.name());
                    out.number(detail.estimate());
                    out.flag(detail.standardError().isPresent());
                    detail.standardError().ifPresent(out::number);
                }));
    }

    private static PeriodForecast readPeriod(Decoder in, int version) {
        return new PeriodForecast(
                in.integer(),
                in.number(),
                in.number(),
                in.number(),
                in.number(),
                readRisks(in),
                version < FIRST_WITH_SHARES ? List.of() : readRisks(in),
                in.list(() -> in.list(() -> new Detail(
                        in.text(), in.number(), in.flag() ? OptionalDouble.of(in.number()) : OptionalDouble.empty()))));
    }

    private static List<Risk> readRisks(Decoder in) {
        return in.list(() -> new Risk(in.number(), in.number()));
    }
}
