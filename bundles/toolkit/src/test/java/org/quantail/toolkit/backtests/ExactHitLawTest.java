package org.quantail.toolkit.backtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExactHitLawTest {
    private static final int DAYS = 10;
    private static final double ALPHA = 0.2;

    private record Sequence(int hits, double probability, double coverage, double independence) {}

    @Test
    void agreesWithCountingEverySequence() {
        List<Sequence> all = IntStream.range(0, 1 << DAYS)
                .mapToObj(bits -> {
                    boolean[] hit = new boolean[DAYS];
                    IntStream.range(0, DAYS).forEach(day -> hit[day] = (bits >> day & 1) == 1);
                    int hits = Integer.bitCount(bits);
                    return new Sequence(
                            hits,
                            Math.pow(ALPHA, hits) * Math.pow(1 - ALPHA, DAYS - hits),
                            HitStatistics.coverage(hits, DAYS, ALPHA),
                            HitStatistics.independence(hit));
                })
                .toList();
        for (Sequence seen : Set.copyOf(all)) {
            double both = seen.coverage() + seen.independence();
            assertThat(ExactHitLaw.tail(
                            seen.coverage(), DAYS, ALPHA, hits -> HitStatistics.coverage(hits, DAYS, ALPHA)))
                    .isCloseTo(mass(all, other -> other.coverage() >= seen.coverage() - 1e-9), within(1e-12));
            assertThat(ExactHitLaw.tailWithIndependence(
                            both, DAYS, ALPHA, hits -> HitStatistics.coverage(hits, DAYS, ALPHA)))
                    .isCloseTo(
                            mass(all, other -> other.coverage() + other.independence() >= both - 1e-9), within(1e-12));
            assertThat(ExactHitLaw.independence(seen.independence(), DAYS, seen.hits()))
                    .isCloseTo(
                            mass(
                                            all,
                                            other -> other.hits() == seen.hits()
                                                    && other.independence() >= seen.independence() - 1e-9)
                                    / mass(all, other -> other.hits() == seen.hits()),
                            within(1e-12));
        }
    }

    private static double mass(List<Sequence> all, Predicate<Sequence> event) {
        return all.stream().filter(event).mapToDouble(Sequence::probability).sum();
    }
}
