package org.quantail.cluster;

import com.hazelcast.client.config.ClientConfig;
import com.hazelcast.config.ClassFilter;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import com.hazelcast.config.SerializationConfig;
import com.hazelcast.config.SerializerConfig;
import com.hazelcast.core.Hazelcast;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Hazelcast's configuration. It is made here whole, so that no file or variable of Hazelcast's can open what it closes. */
final class HazelcastSetup {
    static final String NAME = "quantail";

    /** The parent of Hazelcast's loggers, kept off the console. Java forgets a logger that nobody holds. */
    static final Logger LOG = quiet(Logger.getLogger("com.hazelcast"));

    /** It sees no class of ours and no plugin, so no message can name one. */
    private static final ClassLoader LOADER = Hazelcast.class.getClassLoader();

    /** A thread of the executor only waits for a block. They start on demand, and this many serve 16 runs at once. */
    private static final int WAITERS_PER_THREAD = 32;

    private static final int HEARTBEATS_PER_TIMEOUT = 12;
    private static final int LONGEST_PAUSE_MILLIS = 500;
    private static final Map<String, String> MEMBER_PROPERTIES = Map.of(
            "hazelcast.phone.home.enabled", "false",
            "hazelcast.socket.bind.any", "false",
            "hazelcast.prefer.ipv4.stack", "false",
            "hazelcast.logging.type", "jdk",
            // The server decides when to stop, and there is no data to hand over.
            "hazelcast.shutdownhook.enabled", "false",
            "hazelcast.graceful.shutdown.max.wait", "10",
            "hazelcast.partition.count", "1",
            // Workers that start at the same moment may miss each other. The default leaves them apart for five
            // minutes.
            "hazelcast.merge.first.run.delay.seconds", "10",
            "hazelcast.merge.next.run.delay.seconds", "10",
            "hazelcast.wait.seconds.before.join", "0");

    private HazelcastSetup() {}

    private static Logger quiet(Logger logger) {
        logger.setUseParentHandlers(false);
        logger.setLevel(Level.WARNING);
        return logger;
    }

    static Config worker(ClusterSettings settings, InetSocketAddress address, UnaryOperator<byte[]> receiver) {
        Config config = new Config().setClusterName(NAME).setClassLoader(LOADER);
        MEMBER_PROPERTIES.forEach(config::setProperty);
        long timeout = settings.timeout().toSeconds();
        config.setProperty("hazelcast.local.localAddress", address.getAddress().getHostAddress())
                .setProperty("hazelcast.heartbeat.interval.seconds", Long.toString(heartbeatSeconds(settings)))
                .setProperty("hazelcast.max.no.heartbeat.seconds", Long.toString(timeout))
                .setProperty("hazelcast.client.max.no.heartbeat.seconds", Long.toString(timeout));
        JoinConfig join = config.getNetworkConfig()
                .setPort(address.getPort())
                .setPortAutoIncrement(false)
                .getJoin();
        join.getMulticastConfig().setEnabled(false);
        join.getAutoDetectionConfig().setEnabled(false);
        join.getTcpIpConfig().setEnabled(true).setMembers(members(settings));
        config.getJetConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        config.getManagementCenterConfig().setDataAccessEnabled(false);
        config.getExecutorConfig(NAME).setPoolSize(WAITERS_PER_THREAD * settings.threads());
        return config.setSerializationConfig(serialization(receiver));
    }

    static ClientConfig run(ClusterSettings settings) {
        ClientConfig config = new ClientConfig()
                .setClusterName(NAME)
                .setClassLoader(LOADER)
                .setProperty("hazelcast.logging.type", "jdk")
                .setProperty("hazelcast.client.heartbeat.interval", Long.toString(1000 * heartbeatSeconds(settings)))
                .setProperty(
                        "hazelcast.client.heartbeat.timeout",
                        Long.toString(settings.timeout().toMillis()))
                .setSerializationConfig(serialization(SealedTask.NO_ANSWER));
        config.getNetworkConfig()
                .setAddresses(members(settings))
                .getAutoDetectionConfig()
                .setEnabled(false);
        config.getConnectionStrategyConfig()
                .getConnectionRetryConfig()
                .setInitialBackoffMillis(LONGEST_PAUSE_MILLIS)
                .setMaxBackoffMillis(LONGEST_PAUSE_MILLIS)
                .setClusterConnectTimeoutMillis(settings.retry().toMillis());
        config.getMetricsConfig().setEnabled(false);
        return config;
    }

    private static long heartbeatSeconds(ClusterSettings settings) {
        // Each end may have its own timeout, so never fewer beats than the default one gives.
        return Math.max(1, Math.min(5, settings.timeout().toSeconds() / HEARTBEATS_PER_TIMEOUT));
    }

    private static List<String> members(ClusterSettings settings) {
        return settings.members().stream().map(ClusterSettings::text).toList();
    }

    private static SerializationConfig serialization(UnaryOperator<byte[]> receiver) {
        // Members report errors to each other as serialised exceptions. An empty list would allow every class.
        ClassFilter errors = new ClassFilter()
                .addPackages("com.hazelcast.spi.exception")
                .addClasses(
                        "com.hazelcast.core.HazelcastException",
                        "com.hazelcast.core.HazelcastInstanceNotActiveException",
                        "com.hazelcast.core.MemberLeftException",
                        "java.util.concurrent.ExecutionException",
                        "java.lang.IllegalStateException",
                        "java.lang.RuntimeException",
                        "java.lang.Exception",
                        "java.lang.Throwable",
                        "java.lang.StackTraceElement",
                        "[Ljava.lang.StackTraceElement;",
                        "java.util.Collections$EmptyList");
        JavaSerializationFilterConfig filter =
                new JavaSerializationFilterConfig().setDefaultsDisabled(true).setWhitelist(errors);
        SerializationConfig config = new SerializationConfig()
                .setJavaSerializationFilterConfig(filter)
                .addSerializerConfig(new SerializerConfig()
                        .setTypeClass(SealedTask.class)
                        .setImplementation(new SealedTask.Serializer(receiver)));
        config.getCompactSerializationConfig().setZeroConfigFilter(filter);
        return config;
    }

    /** Starts a member or a client. Hazelcast finds its own parts through the context class loader. */
    static <T> T start(Supplier<T> starter) {
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        thread.setContextClassLoader(LOADER);
        try {
            return starter.get();
        } finally {
            thread.setContextClassLoader(original);
        }
    }
}
