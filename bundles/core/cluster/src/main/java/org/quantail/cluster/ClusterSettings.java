package org.quantail.cluster;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quantail.api.InputException;
import org.quantail.support.platform.Settings;

/**
 * The settings {@code cluster.*}, checked.
 *
 * @param address where a worker listens, if it is not to choose among the members
 * @param retry how long a run goes on trying when it reaches no worker
 * @param timeout how long a worker may be silent
 */
record ClusterSettings(
        List<InetSocketAddress> members,
        Optional<InetSocketAddress> address,
        Path secret,
        int threads,
        Duration retry,
        Duration timeout) {
    private static final String MEMBERS = "cluster.members";
    private static final String ADDRESS = "cluster.address";
    private static final Pattern HOST_AND_PORT = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+]):([1-9]\\d{0,4})");
    private static final int HIGHEST_PORT = 65_535;
    private static final int MOST_THREADS = 1024;
    private static final int LEAST_TIMEOUT_SECONDS = 5;

    static ClusterSettings of(Settings settings) {
        Duration timeout = settings.seconds("cluster.timeout");
        if (timeout.toSeconds() < LEAST_TIMEOUT_SECONDS) {
            throw new InputException("the setting cluster.timeout is " + timeout.toSeconds() + ", but must be at least "
                    + LEAST_TIMEOUT_SECONDS + " seconds.");
        }
        return new ClusterSettings(
                Arrays.stream(settings.get(MEMBERS).split(",", -1))
                        .map(text -> address(MEMBERS, text))
                        .distinct()
                        .toList(),
                settings.find(ADDRESS).map(text -> address(ADDRESS, text)),
                Path.of(settings.get("conf")).resolve(settings.get("cluster.secret")),
                settings.find("cluster.threads")
                        .map(ClusterSettings::threads)
                        .orElse(Runtime.getRuntime().availableProcessors()),
                settings.seconds("cluster.wait"),
                timeout);
    }

    private static int threads(String text) {
        if (!text.matches("[1-9]\\d{0,3}") || Integer.parseInt(text) > MOST_THREADS) {
            throw new InputException("the setting cluster.threads is '" + text
                    + "', but must be a whole number from 1 to " + MOST_THREADS + ", or empty for all cores.");
        }
        return Integer.parseInt(text);
    }

    private static InetSocketAddress address(String key, String text) {
        String fault = "the setting " + key + " has '" + text.strip() + "', ";
        Matcher parts = HOST_AND_PORT.matcher(text.strip());
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > HIGHEST_PORT) {
            throw new InputException(fault + "but an address is HOST:PORT, as in 127.0.0.1:5701.");
        }
        InetSocketAddress address = new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2)));
        if (address.isUnresolved() || address.getAddress().isAnyLocalAddress()) {
            throw new InputException(fault + "which is not the address of a machine.");
        }
        return address;
    }

    /** Returns where a worker may listen, best first. */
    List<InetSocketAddress> ownAddresses() {
        List<InetSocketAddress> own = address.map(List::of).orElse(members).stream()
                .filter(candidate -> isThisMachine(candidate.getAddress()))
                .toList();
        if (own.isEmpty()) {
            throw new InputException("the setting " + (address.isPresent() ? ADDRESS : MEMBERS)
                    + " has no address of this machine. Set " + ADDRESS + " to where this worker is to listen.");
        }
        return own;
    }

    private static boolean isThisMachine(InetAddress host) {
        try {
            return host.isLoopbackAddress() || NetworkInterface.getByInetAddress(host) != null;
        } catch (SocketException e) {
            return false;
        }
    }

    /** Returns HOST:PORT, with the host in digits. */
    static String text(InetSocketAddress address) {
        String host = address.getAddress().getHostAddress();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }

    static String text(List<InetSocketAddress> addresses) {
        return addresses.stream().map(ClusterSettings::text).collect(Collectors.joining(", "));
    }
}
