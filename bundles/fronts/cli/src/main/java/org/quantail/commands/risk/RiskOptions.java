package org.quantail.commands.risk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.commands.verdict.Rules;
import org.quantail.support.text.Text;
import picocli.CommandLine.Option;

/** The options that say what to forecast. */
final class RiskOptions {
    static final double SMALLEST_ALPHA = 1e-6;
    static final int LONGEST_HORIZON = 1000;

    enum Sides {
        LONG,
        SHORT,
        BOTH;

        Stream<Side> sides() {
            return this == BOTH ? Stream.of(Side.LONG, Side.SHORT) : Stream.of(Side.valueOf(name()));
        }
    }

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            split = ",",
            hideParamSyntax = true,
            order = 13,
            description = "VaR methods, such as fhs,hs:500. Default: parametric.")
    List<String> methods = new ArrayList<>();

    @Option(
            names = "--alpha",
            paramLabel = "P",
            split = ",",
            hideParamSyntax = true,
            order = 20,
            description = "Tail probabilities. Default: 0.01,0.05, which is 99%% and 95%% VaR.")
    private List<Double> alphas = new ArrayList<>(List.of(0.01, 0.05));

    @Option(
            names = "--side",
            paramLabel = "SIDE",
            split = ",",
            hideParamSyntax = true,
            order = 21,
            description = "long, short or both (the default).")
    private List<Sides> sides = new ArrayList<>(List.of(Sides.BOTH));

    @Option(
            names = "--horizon",
            paramLabel = "DAYS",
            order = 22,
            description = "The days that a position is held. Default: 1.")
    private Integer horizon = 1;

    @Option(
            names = "--position",
            paramLabel = "AMOUNT",
            order = 23,
            description = "Also state VaR and ES in money, for a position of this value.")
    private @Nullable Double position;

    @Option(names = "--seed", paramLabel = "N", order = 79, description = "For whatever is simulated. Default: 1.")
    Long seed = 1L;

    int horizon() {
        return Limits.within("--horizon", horizon, 1, LONGEST_HORIZON);
    }

    List<Level> levels() {
        return levels(alphas, sides);
    }

    static List<Level> levels(List<Double> alphas, List<Sides> sides) {
        return alphas.stream()
                .map(RiskOptions::checked)
                .distinct()
                .flatMap(
                        alpha -> sides.stream().flatMap(Sides::sides).distinct().map(side -> new Level(alpha, side)))
                .toList();
    }

    static double checked(double alpha) {
        if (alpha >= SMALLEST_ALPHA && alpha < 0.5) {
            return alpha;
        }
        if (!(alpha > 0.5 && alpha < 100)) {
            throw new InputException("--alpha is " + alpha + ", but must be at least 0.000001 and below 0.5.");
        }
        BigDecimal given = BigDecimal.valueOf(alpha);
        BigDecimal share = alpha >= 1 ? given.movePointLeft(2) : given;
        BigDecimal tail = share.min(BigDecimal.ONE.subtract(share));
        throw new InputException("--alpha is the tail probability, below 0.5, not "
                + given.stripTrailingZeros().toPlainString() + ". For "
                + Text.percent(BigDecimal.ONE.subtract(tail).doubleValue()) + " VaR, use --alpha "
                + tail.stripTrailingZeros().toPlainString() + ".");
    }

    Optional<Position> position() {
        if (position != null && !(position > 0 && Double.isFinite(position))) {
            throw new InputException("--position must be an amount above 0. For a short position, add --side short.");
        }
        return Optional.ofNullable(position).map(Position::new);
    }

    static String word(Side side) {
        return Rules.word(side);
    }
}
