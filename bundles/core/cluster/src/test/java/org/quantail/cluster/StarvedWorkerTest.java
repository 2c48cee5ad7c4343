package org.quantail.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.hazelcast.instance.impl.OutOfMemoryErrorDispatcher;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.logging.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A real member on loopback, which is told of a full heap in each of the two ways that Hazelcast has. */
@Timeout(300)
class StarvedWorkerTest {
    private final Semaphore rejoined = new Semaphore(0);

    @Test
    void isReplacedByANewMemberAtItsAddress() throws IOException, InterruptedException {
        ClusterSettings settings = settings();
        HazelcastWorker worker = new HazelcastWorker(
                settings, presence -> new Worker(FakeCluster.SECRET, 1, presence, null, null), this::log);
        worker.join();
        try (worker) {
            UUID first = onlyMember(settings);

            OutOfMemoryErrorDispatcher.onOutOfMemory(new OutOfMemoryError());
            rejoined.acquire();
            UUID second = onlyMember(settings);

            HazelcastSetup.LOG.log(Level.SEVERE, "Failed to execute a periodic task", new OutOfMemoryError());
            rejoined.acquire();
            UUID third = onlyMember(settings);

            assertThat(second).isNotIn(first, third);
            assertThat(worker.isThisWorker(third)).isTrue();
        }
    }

    private void log(String line) {
        if (line.contains("has joined the cluster again")) {
            rejoined.release();
        }
    }

    private static UUID onlyMember(ClusterSettings settings) {
        try (Transport run = HazelcastTransport.connect(settings)) {
            assertThat(run.workers()).hasSize(1);
            return run.workers().keySet().iterator().next();
        }
    }

    private static ClusterSettings settings() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Map<String, String> values = Map.of(
                    "conf", "conf",
                    "cluster.members", "127.0.0.1:" + free.getLocalPort(),
                    "cluster.secret", "cluster_secret",
                    "cluster.wait", "60",
                    "cluster.timeout", "600");
            return ClusterSettings.of(key -> Optional.ofNullable(values.get(key)));
        }
    }
}
