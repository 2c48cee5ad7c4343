package org.quantail.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.felix.feature.impl.FeatureServiceImpl;
import org.osgi.service.feature.Feature;
import org.osgi.service.feature.FeatureBundle;
import org.osgi.service.feature.FeatureService;

/** The OSGi Feature files of an installation, and the jars that they name. */
final class FeatureFiles {
    private FeatureFiles() {}

    /**
     * A bundle of a feature.
     *
     * @param jar its file
     * @param start false for one that is only there for its classes, marked {@code "org.quantail.start": "false"}
     */
    record Member(Path jar, boolean start) {}

    /** Returns the bundles of every feature, each once. */
    static List<Member> bundles(Installation installation) throws LaunchException {
        Path folder = installation.home().resolve("features");
        FeatureService service = new FeatureServiceImpl();
        Set<Member> members = new LinkedHashSet<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".json"))
                    .sorted()
                    .toList()) {
                read(service, file).getBundles().forEach(bundle -> members.add(member(installation, bundle)));
            }
        } catch (IOException e) {
            throw LaunchException.failed("the features cannot be listed", e);
        }
        return List.copyOf(members);
    }

    private static Feature read(FeatureService service, Path file) throws LaunchException {
        try (Reader json = Files.newBufferedReader(file)) {
            return service.readFeature(json);
        } catch (IOException | RuntimeException e) {
            throw LaunchException.failed(file + " is not an OSGi Feature file", e);
        }
    }

    private static Member member(Installation installation, FeatureBundle bundle) {
        String name = bundle.getID().getArtifactId() + "-" + bundle.getID().getVersion() + ".jar";
        return new Member(
                installation.home().resolve("bundles").resolve(name),
                !"false".equals(bundle.getMetadata().get("org.quantail.start")));
    }
}
