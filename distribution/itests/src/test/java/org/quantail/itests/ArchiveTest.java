package org.quantail.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive that users install, unpacked into a read-only folder with a space in its name. */
class ArchiveTest {
    @TempDir
    private static Path folder;

    private static Path home;
    private static Path launcher;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        Path place = Files.createDirectory(folder.resolve("risk tools 100%"));
        Processes.run(
                        folder,
                        Map.of(),
                        "tar",
                        "-xzf",
                        Places.ROOT.resolve("distribution/target/" + Places.RELEASE + ".tar.gz"),
                        "-C",
                        place)
                .succeeded();
        Processes.run(folder, Map.of(), "chmod", "-R", "a-w", place).succeeded();
        home = place.resolve(Places.RELEASE);
        launcher = home.resolve("bin/quantail");
    }

    /** The JDK of this build, and any others in the property quantail.jdks. */
    static Stream<String> jdks() {
        return Stream.concat(
                        Stream.of(System.getProperty("java.home")),
                        Arrays.stream(System.getProperty("quantail.jdks", "").split(File.pathSeparator)))
                .filter(jdk -> !jdk.isEmpty());
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("jdks")
    void runsTwiceAtOnceWithNoWarningAndLeavesNothingBehind(String jdk) throws IOException, InterruptedException {
        List<Path> before = files(home);
        Path temporary = Files.createTempDirectory(folder, "tmp ");
        Map<String, String> environment = Map.of(
                "JAVA_HOME",
                jdk,
                "TMPDIR",
                temporary.toString(),
                "QUANTAIL_OPTS",
                "-Duser.language=de -Duser.country=DE");
        Object[] command = {launcher, "backtest", home.resolve("examples/sp500.csv"), "--test", "250", "--refit", "50"};
        Processes.Running first = Processes.start(folder, environment, command);
        Output second = Processes.run(folder, environment, command).succeeded();
        assertThat(first.finish()).isEqualTo(second);
        assertThat(second.err()).isEmpty();
        assertThat(second.out()).startsWith("sp500: ").contains("confidence set", "refitted every 50 days");
        assertThat(second.out().lines()).hasSizeLessThan(41).allMatch(line -> line.length() <= 100);
        assertThat(files(home)).isEqualTo(before);
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void storedClassesAreUsedAndChangeNoOutputEvenWhenTheyAreOutOfDate() throws IOException, InterruptedException {
        Path copy = folder.resolve("tuned copy");
        Processes.run(folder, Map.of(), "cp", "-R", home, copy).succeeded();
        Processes.run(folder, Map.of(), "chmod", "-R", "u+w", copy).succeeded();
        Processes.run(folder, Map.of(), copy.resolve("bin/quantail-tune")).succeeded();
        Output plain = Processes.run(folder, Map.of(), launcher, "forecast", Places.SAMPLE)
                .succeeded();
        Object[] command = {copy.resolve("bin/quantail"), "forecast", Places.SAMPLE};
        assertThat(Processes.run(folder, Map.of("QUANTAIL_OPTS", "-Xlog:class+load:file=loaded.txt"), command))
                .isEqualTo(plain);
        assertThat(Files.readAllLines(folder.resolve("loaded.txt")))
                .anyMatch(line -> line.contains("estimation.Estimator source: shared objects file"))
                // Only the last command of the tuning script loads this.
                .anyMatch(line -> line.contains("ForecastTable source: shared objects file"));
        Processes.run(folder, Map.of(), "sh", "-c", "touch -t 200001010000 \"$0\"/lib/*.jar", copy)
                .succeeded();
        assertThat(Processes.run(folder, Map.of(), command)).isEqualTo(plain);
    }

    @Test
    void aFailingScriptSetsTheExitCodeEvenInTheCLocale() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("job.gosh"), "describe $1\nfit nothing.csv\n");
        Output output = Processes.run(
                folder,
                Map.of("LC_ALL", "C"),
                "sh",
                "-c",
                "name=$(printf 'z\\303\\274rich.csv'); cp \"$1\" $name; \"$0\" run job.gosh $name; code=$?; rm $name; exit $code",
                launcher,
                Places.SAMPLE);
        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.out()).contains("zürich");
    }

    @Test
    void settingsOfFormatOneAreObeyed() throws IOException, InterruptedException {
        Path conf = Places.ROOT.resolve("distribution/itests/src/test/resources/formats/conf-1");
        Output output = Processes.run(
                        folder,
                        Map.of("QUANTAIL_CONF", conf.toString()),
                        launcher,
                        "backtest",
                        Places.SAMPLE,
                        "--test",
                        "20",
                        "--alpha",
                        "0.05",
                        "--side",
                        "long",
                        "--format",
                        "csv")
                .succeeded();
        assertThat(output.out().lines().skip(1).map(line -> line.substring(0, line.indexOf(",0.05,"))))
                .containsExactly(
                        "sp500,zero,riskmetrics,normal,parametric",
                        "sp500,zero,garch,skewt,parametric",
                        "sp500,,,,hs:100");
    }

    @ParameterizedTest
    @CsvSource({"default.modle = garch, unknown setting 'default.modle'", "format = 99, Use a later release"})
    void settingsThatCannotBeObeyedAreRefused(String setting, String message) throws IOException, InterruptedException {
        Path conf = Files.createTempDirectory(folder, "conf");
        Files.writeString(conf.resolve("quantail.properties"), setting);
        Output output = Processes.run(folder, Map.of("QUANTAIL_CONF", conf.toString()), launcher, "components");
        assertThat(output.exitCode()).isEqualTo(2);
        assertThat(output.err()).contains(message);
    }

    /** A module with a bnd.bnd of its own takes its parent's name, unless that file gives one. */
    @Test
    void eachOfOurBundlesIsNamedAfterItsJar() throws IOException {
        assertThat(files(home.resolve("bundles")))
                .filteredOn(jar -> jar.getFileName().toString().startsWith("quantail-"))
                .isNotEmpty()
                .allSatisfy(file -> {
                    try (JarFile jar = new JarFile(file.toFile())) {
                        String name = jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
                        assertThat("org." + file.getFileName().toString().replace('-', '.'))
                                .matches(Pattern.quote(name) + "[.\\d]+(SNAPSHOT.)?jar");
                    }
                });
    }

    @Test
    void theFeaturesNameExactlyTheBundlesThatAreShipped() throws IOException {
        Set<Path> named = FeaturesTest.features()
                .flatMap(feature -> Places.bundles(home, feature))
                .collect(Collectors.toSet());
        assertThat(files(home.resolve("bundles")).stream().skip(1)).containsExactlyInAnyOrderElementsOf(named);
    }
}
