package org.quantail.catalog;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The plugins that a jar's component descriptions name. None of its code runs. */
public final class DeclaredPlugins {
    private DeclaredPlugins() {}

    /** Returns {@code KIND:ID} for each, in order. */
    public static List<String> of(Path file) throws IOException {
        Set<String> plugins = new TreeSet<>();
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            String header = jar.getManifest() == null
                    ? null
                    : jar.getManifest().getMainAttributes().getValue("Service-Component");
            for (String path : Objects.toString(header, "").split(",", -1)) {
                Pattern named = Pattern.compile(
                        Pattern.quote(path.strip().replaceFirst("^/", "")).replace("*", "\\E[^/]*\\Q"));
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (!entry.isDirectory() && named.matcher(entry.getName()).matches()) {
                        elements(parser().parse(jar.getInputStream(entry)).getElementsByTagNameNS("*", "component"))
                                .forEach(component -> addPlugins(component, plugins));
                    }
                }
            }
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(file + " has a component description that cannot be read", e);
        }
        return List.copyOf(plugins);
    }

    private static DocumentBuilder parser() throws ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        // The jar may be one that is not trusted.
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        DocumentBuilder parser = factory.newDocumentBuilder();
        parser.setErrorHandler(new DefaultHandler());
        return parser;
    }

    private static void addPlugins(Element component, Set<String> plugins) {
        if (component.getAttribute("enabled").equals("false")) {
            return;
        }
        List<Element> services = elements(component.getElementsByTagNameNS("*", "provide"));
        for (Element property : elements(component.getElementsByTagNameNS("*", "property"))) {
            for (Kind kind : Kind.values()) {
                if (property.getAttribute("name").equals("plugin.id")
                        && services.stream().anyMatch(service -> kind.isOfferedAs(service.getAttribute("interface")))) {
                    plugins.add(kind.word() + ":" + property.getAttribute("value"));
                }
            }
        }
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }
}
