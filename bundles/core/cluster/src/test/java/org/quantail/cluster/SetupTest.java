package org.quantail.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.Config;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.core.HazelcastInstanceNotActiveException;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.DefaultSerializationServiceBuilder;
import com.hazelcast.spi.exception.RetryableHazelcastException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quantail.api.InputException;

/** The settings, and what Hazelcast is told. Nothing here opens a socket. */
class SetupTest {
    private final Map<String, String> values = new HashMap<>(Map.of(
            "conf", "conf",
            "cluster.members", "127.0.0.1:5701, [::1]:5702",
            "cluster.secret", "cluster_secret",
            "cluster.wait", "3",
            "cluster.timeout", "60"));

    private record Gadget(int value) implements Serializable {}

    private ClusterSettings settings() {
        return ClusterSettings.of(key -> Optional.ofNullable(values.get(key)));
    }

    private Config worker() {
        return HazelcastSetup.worker(settings(), settings().ownAddresses().get(0), SealedTask.NO_ANSWER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cluster.members | 127.0.0.1       | HOST:PORT
            cluster.members | 127.0.0.1:5701, | HOST:PORT
            cluster.members | 127.0.0.1:65536 | HOST:PORT
            cluster.address | 0.0.0.0:5701    | not the address of a machine
            cluster.threads | 0               | from 1 to 1024
            cluster.timeout | 1               | at least 5
            cluster.wait    | soon            | whole number
            """)
    void aBadSettingIsNamed(String key, String value, String reason) {
        values.put(key, value);
        assertThatThrownBy(this::settings).isInstanceOf(InputException.class).hasMessageContainingAll(key, reason);
    }

    @Test
    void onlyTheListedAddressesAreUsed() {
        Config worker = worker();
        JoinConfig join = worker.getNetworkConfig().getJoin();
        ClientConfig run = HazelcastSetup.run(settings());
        assertThat(join.getTcpIpConfig().getMembers())
                .containsExactly("127.0.0.1:5701", "[0:0:0:0:0:0:0:1]:5702")
                .isEqualTo(run.getNetworkConfig().getAddresses());
        assertThat(List.of(
                        join.getMulticastConfig().isEnabled(),
                        join.getAutoDetectionConfig().isEnabled(),
                        run.getNetworkConfig().getAutoDetectionConfig().isEnabled(),
                        worker.getNetworkConfig().isPortAutoIncrement()))
                .containsOnly(false);
        assertThat(worker.getProperties())
                .containsEntry("hazelcast.phone.home.enabled", "false")
                .containsEntry("hazelcast.socket.bind.any", "false")
                .containsEntry("hazelcast.local.localAddress", "127.0.0.1");
    }

    @Test
    void neitherEndDeserialisesAnythingButHazelcastsErrors() {
        for (SerializationConfig config : List.of(
                worker().getSerializationConfig(),
                HazelcastSetup.run(settings()).getSerializationConfig())) {
            SerializationService service =
                    new DefaultSerializationServiceBuilder().setConfig(config).build();
            for (Object stranger : List.of(new Gadget(1), new BitSet(), new RuntimeException(new Error()))) {
                assertThatThrownBy(() -> service.toObject(service.toData(stranger)))
                        .hasStackTraceContaining("is not allowed");
            }
            for (Exception error :
                    List.of(new RetryableHazelcastException("later"), new HazelcastInstanceNotActiveException())) {
                assertThat(service.<Object>toObject(service.toData(error))).hasSameClassAs(error);
            }
        }
    }
}
