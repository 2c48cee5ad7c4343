package org.quantail.itests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the built distribution and the data are. */
public final class Places {
    /** The clone. */
    public static final Path ROOT = Path.of(System.getProperty("quantail.root"));

    /** The name of the archive, and of the folder in it. */
    public static final String RELEASE = "quantail-" + System.getProperty("quantail.version");

    /** The unpacked distribution. */
    public static final Path HOME = ROOT.resolve("distribution/target/quantail").resolve(RELEASE);

    /** The S&P 500 sample. */
    public static final Path SAMPLE = HOME.resolve("examples/sp500.csv");

    private Places() {}

    /** Returns a file that cannot be shipped, or skips the test if its folder was not given. */
    static Path external(String name) {
        String folder = System.getProperty("quantail.testdata", "");
        assumeTrue(!folder.isEmpty(), "needs -Dquantail.testdata=FOLDER");
        return ROOT.resolve(folder).resolve(name);
    }

    /** Returns the rows of a CSV file without quotes, each by column name. */
    static List<Map<String, String>> rows(Path file) {
        try {
            List<String[]> lines = Files.readAllLines(file).stream()
                    .map(line -> line.split(",", -1))
                    .toList();
            String[] names = lines.get(0);
            return lines.stream()
                    .skip(1)
                    .map(cells -> IntStream.range(0, names.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Map<String, String>> reference(String name) {
        return rows(
                ROOT.resolve("distribution/itests/src/test/resources/reference").resolve(name));
    }

    /** Returns the jars that a feature's file names. */
    static Stream<Path> bundles(Path home, String feature) {
        try {
            return new Output(0, Files.readString(home.resolve("features/" + feature + ".json")), "")
                    .json()
                    .get("bundles")
                    .valueStream()
                    .map(bundle -> bundle.get("id").asText().split(":"))
                    .map(id -> home.resolve("bundles/" + id[1] + "-" + id[2] + ".jar"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** Returns the sample's last returns, computed here and not by the product. */
    static double[] lastReturns(int days) {
        double[] prices = rows(SAMPLE).stream()
                .mapToDouble(row -> number(row, "adjclose"))
                .toArray();
        return IntStream.range(prices.length - days, prices.length)
                .mapToDouble(t -> 100 * Math.log(prices[t] / prices[t - 1]))
                .toArray();
    }

    static Path writeReturns(Path file, double[] returns) throws IOException {
        return Files.write(
                file,
                Stream.concat(Stream.of("return"), Arrays.stream(returns).mapToObj(String::valueOf))
                        .toList());
    }
}
