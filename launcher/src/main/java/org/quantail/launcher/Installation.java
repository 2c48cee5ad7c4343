package org.quantail.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;

/**
 * An unpacked distribution. Nothing in it is written to, so it may be read-only and shared.
 *
 * @param home its folder
 * @param settings the shipped defaults, overlaid with the user's {@code conf/quantail.properties}
 */
public record Installation(Path home, Map<String, String> settings) {
    private static final String FORMAT = "format";

    /** Reads the settings of the installation in a folder. */
    public static Installation at(Path folder) throws LaunchException {
        Path home = folder.toAbsolutePath().normalize();
        Map<String, String> settings = read(home.resolve("lib/defaults.properties"));
        String elsewhere = System.getenv("QUANTAIL_CONF");
        Path conf = elsewhere == null || elsewhere.isEmpty() ? home.resolve("conf") : Path.of(elsewhere);
        if (!Files.isDirectory(conf) && !conf.startsWith(home)) {
            throw LaunchException.badSetting(
                    "QUANTAIL_CONF names " + conf + ", which is not a folder. Correct it, or unset it.");
        }
        Path file = conf.resolve("quantail.properties");
        if (Files.exists(file)) {
            overlay(settings, read(file), file);
        }
        return new Installation(home, settings);
    }

    private static void overlay(Map<String, String> settings, Map<String, String> own, Path file)
            throws LaunchException {
        String format = own.getOrDefault(FORMAT, settings.get(FORMAT));
        if (!Objects.equals(format, settings.get(FORMAT))) {
            throw LaunchException.badSetting(file + " has format " + format + ", and this release reads format "
                    + settings.get(FORMAT) + ". Use a later release.");
        }
        for (Map.Entry<String, String> setting : own.entrySet()) {
            if (settings.replace(setting.getKey(), setting.getValue()) == null) {
                throw LaunchException.badSetting(file + ": unknown setting '" + setting.getKey() + "'.\nChoose from: "
                        + String.join(", ", settings.keySet()) + ".");
            }
        }
    }

    private static Map<String, String> read(Path file) throws LaunchException {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(Files.readString(file).replaceFirst("^\\x{FEFF}", "")));
        } catch (IOException | IllegalArgumentException e) {
            throw LaunchException.failed(file + " cannot be read as settings in UTF-8", e);
        }
        Map<String, String> settings = new TreeMap<>();
        properties
                .stringPropertyNames()
                .forEach(key -> settings.put(key, properties.getProperty(key).strip()));
        return settings;
    }
}
