package org.quantail.deployer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quantail.api.InputException;
import org.quantail.catalog.Kind;
import org.quantail.commands.Command;
import org.quantail.commands.ExitCode;
import org.quantail.commands.Invocation;
import org.quantail.commands.OutputOptions;
import org.quantail.commands.Report;
import org.quantail.support.rows.Fields;
import org.quantail.support.text.Text;
import picocli.CommandLine;

/** Writes a vendor's first project, from the templates in the distribution's {@code sdk} folder. */
@CommandLine.Command(
        name = "new-plugin",
        description = "Write a Maven project with a working plugin and its contract test.",
        footer = {"  quantail new-plugin model nagarch", "  quantail new-plugin dist laplace --package com.acme.risk"})
final class NewPluginCommand implements Command {
    @CommandLine.Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "mean, model, dist, correlation, method, backtest, score, diagnostic or format.")
    private String kind = "";

    @CommandLine.Parameters(index = "1", paramLabel = "NAME", description = "The id that users will type.")
    private String id = "";

    @CommandLine.Option(
            names = "--dir",
            paramLabel = "DIR",
            order = 1,
            description = "Where to write the project. Default: a new folder NAME.")
    private @Nullable String folder;

    @CommandLine.Option(
            names = "--package",
            paramLabel = "PACKAGE",
            order = 2,
            description = "The Java package, which also names the bundle. Default: com.example.NAME.")
    private @Nullable String javaPackage;

    @CommandLine.Mixin
    OutputOptions output;

    @Override
    public Report run(Invocation invocation) {
        Path home = Path.of(invocation.settings().get("home"));
        Path templates = home.resolve("sdk/templates");
        Path template = templates.resolve(Kind.parse(kind).word() + ".java.txt");
        if (!Admission.ID.matcher(id).matches()) {
            throw new InputException("the name '" + id + "' must be " + Admission.ID_RULE + ".");
        }
        String packageName = javaPackage != null ? javaPackage : "com.example." + id.replace("-", "");
        if (!packageName.matches("[a-zA-Z]\\w*(\\.[a-zA-Z]\\w*)*") || packageName.startsWith("org.quantail")) {
            throw new InputException(
                    "'" + packageName + "' cannot be the Java package. Give one of your own with --package.");
        }
        String name = folder != null ? folder : id;
        Path project = invocation.console().resolve(name);
        // The suffix keeps a plugin called "range" or "list" from hiding a type that the template imports.
        String type =
                Pattern.compile("(?:^|-+)(\\w?)")
                                .matcher(id)
                                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT)) + "Plugin";
        Map<String, String> values = Map.of(
                "@ID@",
                id,
                "@PACKAGE@",
                packageName,
                "@CLASS@",
                type,
                "@HOME@",
                home.toString().replace("&", "&amp;").replace("<", "&lt;"));
        String source = "java/" + packageName.replace('.', '/') + "/" + type;
        try {
            requireEmpty(project, name);
            fill(templates.resolve("pom.xml.txt"), project.resolve("pom.xml"), values);
            fill(template, project.resolve("src/main/" + source + ".java"), values);
            fill(templates.resolve("test.java.txt"), project.resolve("src/test/" + source + "Test.java"), values);
        } catch (IOException e) {
            throw new InputException(name + " cannot be written: " + e + ".", e);
        }
        String jar = "target/" + id + "-1.0.0.jar";
        return new Report(
                List.of(new Fields()
                        .put("project", project.toString())
                        .put("source", "src/main/" + source + ".java")
                        .put("jar", jar)),
                List.of(),
                List.of(),
                () -> """
                Wrote a working plugin to %s. Put your own mathematics in src/main/%s.java. Then, in that folder:

                  mvn package
                  quantail deploy %s
                """.formatted(Text.printable(name), source, jar),
                ExitCode.DONE);
    }

    private static void requireEmpty(Path project, String name) throws IOException {
        try (Stream<Path> entries = Files.isDirectory(project)
                ? Files.list(project)
                : Stream.of(project).filter(Files::exists)) {
            if (entries.findAny().isPresent()) {
                throw new InputException(
                        name + " already exists, and nothing is overwritten. Choose another folder with --dir.");
            }
        }
    }

    private static void fill(Path template, Path target, Map<String, String> values) throws IOException {
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.writeString(
                target,
                Pattern.compile("@[A-Z]+@")
                        .matcher(Files.readString(template))
                        .replaceAll(mark -> Matcher.quoteReplacement(values.getOrDefault(mark.group(), mark.group()))));
    }
}
