package org.quantail.deployer.swap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.quantail.api.InputException;

class FirstLoadTest {
    @Test
    void aLoadThatFailsIsTriedAgainAndOneThatWorksIsNot() {
        AtomicInteger tries = new AtomicInteger();
        FirstLoad load = new FirstLoad(() -> {
            if (tries.incrementAndGet() == 1) {
                throw new InputException("the ledger is damaged");
            }
        });
        assertThatThrownBy(load::await).isInstanceOf(InputException.class);
        load.await();
        load.await();
        assertThat(tries).hasValue(2);
    }

    @Test
    void aBundleThatWaitsForTheLoadDoesNotHoldItUp() {
        AtomicReference<FirstLoad> load = new AtomicReference<>();
        List<String> outcomes = new ArrayList<>();
        load.set(new FirstLoad(() -> {
            try {
                outcomes.add(new Deadline(Duration.ofSeconds(60)).call(null, "it failed to start", () -> {
                    load.get().await();
                    FutureTask<String> helper = new FutureTask<>(load.get()::await, "started");
                    new Thread(helper).start();
                    return helper.get();
                }));
            } catch (Refusal e) {
                outcomes.add(e.reason());
            }
        }));
        load.get().await();
        assertThat(outcomes).containsExactly("started");
    }
}
