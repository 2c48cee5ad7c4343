package org.quantail.ssh;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import org.quantail.api.InputException;
import org.quantail.support.platform.Settings;

/** The settings that a server uses, checked. */
record ServerSettings(
        InetSocketAddress address,
        Path hostKey,
        Path authorizedKeys,
        int backgroundRuns,
        Duration timeout,
        LogFiles log) {
    static final String HOST = "serve.host";
    static final String PORT = "serve.port";
    static final String HOST_KEY = "serve.host-key";

    static ServerSettings of(Settings settings) {
        // A run would refuse these too, but a bad edit must not stop the runs of a server that works.
        settings.seconds("plugin.timeout");
        settings.seconds("deploy.timeout");
        settings.isOn("deploy.keep-builds");
        InetSocketAddress address = new InetSocketAddress(settings.get(HOST), number(settings, PORT, 0, 65_535));
        if (address.isUnresolved()) {
            throw new InputException(HOST + " is '" + settings.get(HOST) + "', which is not a known address.");
        }
        Path conf = Path.of(settings.get("conf"));
        return new ServerSettings(
                address,
                conf.resolve(settings.get(HOST_KEY)),
                conf.resolve(settings.get("serve.keys")),
                number(settings, "serve.background", 1, 1000),
                Duration.ofSeconds(number(settings, "serve.timeout", 1, 86_400)),
                new LogFiles(
                        Path.of(settings.get("home")).resolve(settings.get("log.dir")),
                        1024L * number(settings, "log.kilobytes", 1, 100_000_000),
                        number(settings, "log.files", 2, 1000)));
    }

    private static int number(Settings settings, String key, int least, int most) {
        String text = settings.get(key);
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw new InputException(
                    key + " is '" + text + "', but must be a whole number from " + least + " to " + most + ".");
        }
        return Integer.parseInt(text);
    }
}
