package org.quantail.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;

/**
 * An unpacked distribution. Starting it writes nothing there, so it may be read-only and shared.
 *
 * @param home its folder
 * @param conf the folder of the user's settings
 * @param settings the shipped defaults, overlaid with the user's {@code conf/quantail.properties}
 */
public record Installation(Path home, Path conf, Map<String, String> settings) {
    private static final String FORMAT = "format";
    private static final String CURRENT_FORMAT = "1";
    private static final String BYTE_ORDER_MARK = Character.toString(0xfeff);

    /** Reads the installation in a folder, with its own conf folder unless {@code QUANTAIL_CONF} names another. */
    static Installation at(Path home) throws LaunchException {
        String elsewhere = System.getenv("QUANTAIL_CONF");
        if (elsewhere == null || elsewhere.isEmpty()) {
            return at(home, home.resolve("conf"));
        }
        if (!Files.isDirectory(Path.of(elsewhere))) {
            throw LaunchException.badSetting(
                    "QUANTAIL_CONF names " + elsewhere + ", which is not a folder. Correct it, or unset it.");
        }
        return at(home, Path.of(elsewhere));
    }

    /** Reads the installation in a folder, with the settings in another. */
    public static Installation at(Path home, Path conf) throws LaunchException {
        Map<String, String> settings =
                overlay(read(home.resolve("lib/defaults.properties")), conf.resolve("quantail.properties"));
        return new Installation(
                home.toAbsolutePath().normalize(), conf.toAbsolutePath().normalize(), settings);
    }

    /** Returns the defaults with a file's values in their place, if the file exists. It may have no other keys. */
    static Map<String, String> overlay(Map<String, String> defaults, Path file) throws LaunchException {
        Map<String, String> own = Files.notExists(file) ? new HashMap<>() : read(file);
        String format = Objects.requireNonNullElse(own.remove(FORMAT), CURRENT_FORMAT);
        if (!format.equals(CURRENT_FORMAT)) {
            throw LaunchException.badSetting(file + " has format " + format + ", and this release reads format "
                    + CURRENT_FORMAT + ". Use a later release.");
        }
        Map<String, String> settings = new TreeMap<>(defaults);
        for (Map.Entry<String, String> setting : own.entrySet()) {
            if (settings.replace(setting.getKey(), setting.getValue()) == null) {
                throw LaunchException.badSetting(file + ": unknown setting '" + setting.getKey() + "'.\nChoose from: "
                        + String.join(", ", settings.keySet()) + ".");
            }
        }
        return settings;
    }

    private static Map<String, String> read(Path file) throws LaunchException {
        Properties properties = new Properties();
        try {
            String text = Files.readString(file);
            properties.load(new StringReader(text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text));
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
