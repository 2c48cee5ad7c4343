package org.quantail.service.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quantail.api.service.RunListener;

/** What a listener hears. */
class ProgressTest {
    @Test
    void itNeverCountsBeyondTheTotalNorSpeaksAfterTheEnd() {
        List<String> heard = new ArrayList<>();
        Progress progress = new Progress(new RunListener() {
            @Override
            public void progress(long done, long total) {
                heard.add(done + "/" + total);
            }
        });

        progress.expect(1);
        progress.step();
        progress.step();
        progress.expect(2);
        progress.end();
        progress.step();

        assertThat(heard).containsExactly("0/1", "1/1", "1/1", "1/3");
    }

    @Test
    void aListenersExceptionStopsTheCallerAndIsThrownAtTheEnd() {
        Progress progress = new Progress(new RunListener() {
            @Override
            public void progress(long done, long total) {
                throw new IllegalStateException("enough");
            }
        });

        progress.expect(1);

        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        assertThatThrownBy(progress::end).hasMessage("enough");
        assertThat(Thread.interrupted()).isFalse();
    }
}
