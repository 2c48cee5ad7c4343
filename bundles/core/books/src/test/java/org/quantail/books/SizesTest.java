package org.quantail.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a book holds, before and after a trade. */
class SizesTest {
    private static final Sizes.Listed BOOK = Positions.listed("book.csv", "name,amount", "Oil,600", "Bank,-400");

    @Test
    void aTradeAddsToPositionsInAnyCaseAndKeepsTheBase() {
        List<Sizes> sizes = Sizes.of(
                BOOK,
                Optional.of(Positions.listed("trade.csv", "name,amount", "OIL,-100", "Miner,5000")),
                Optional.empty());

        assertThat(sizes.get(1).byName())
                .containsExactly(Map.entry("Oil", 500.0), Map.entry("Bank", -400.0), Map.entry("Miner", 5000.0));
        assertThat(sizes).extracting(Sizes::base).containsOnly(Optional.of(1000.0));
    }

    @Test
    void weightsHaveABaseOnlyIfTheCapitalIsGiven() {
        Sizes.Listed weights = Positions.listed("book.csv", "name,weight", "Oil,2");

        assertThat(Sizes.of(weights, Optional.empty(), Optional.empty()).get(0).base())
                .isEmpty();
        assertThat(Sizes.of(weights, Optional.empty(), Optional.of(50.0)).get(0).base())
                .contains(50.0);
    }

    @Test
    void moneyMixesNeitherWithWeightsNorWithACapital() {
        assertThatThrownBy(() -> Sizes.of(
                        BOOK, Optional.of(Positions.listed("trade.csv", "name,weight", "Oil,0.1")), Optional.empty()))
                .hasMessageContaining("Give both alike");
        assertThatThrownBy(() -> Sizes.of(BOOK, Optional.empty(), Optional.of(5.0)))
                .hasMessageContaining("--position cannot apply");
    }
}
