package org.quantail.features;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.quantail.catalog.Kind;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * A bundle that offers plugins, as its component descriptions tell.
 *
 * @param name its symbolic name
 * @param plugins {@code KIND:ID} for each plugin, in order
 */
record PluginBundle(String name, List<String> plugins) {
    /** Reads a jar, and returns nothing if it offers no plugin. */
    static Optional<PluginBundle> read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Attributes headers = jar.getManifest() == null
                    ? new Attributes()
                    : jar.getManifest().getMainAttributes();
            String name = headers.getValue("Bundle-SymbolicName");
            String descriptions = headers.getValue("Service-Component");
            if (name == null || !name.startsWith("org.quantail.") || descriptions == null) {
                return Optional.empty();
            }
            Set<String> plugins = new TreeSet<>();
            for (String entry : descriptions.split(",", -1)) {
                plugins.addAll(plugins(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(jar.getInputStream(jar.getEntry(entry.strip())))));
            }
            return plugins.isEmpty() ? Optional.empty() : Optional.of(new PluginBundle(name, List.copyOf(plugins)));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(file + " has a component description that cannot be read", e);
        }
    }

    /** Returns the id in Maven from which the build made the symbolic name. */
    String artifact() {
        return name.substring("org.".length()).replace('.', '-');
    }

    private static List<String> plugins(Document component) {
        List<Kind> kinds = Stream.of(Kind.values())
                .filter(kind -> elements(component, "provide").stream()
                        .anyMatch(service -> kind.isOfferedAs(service.getAttribute("interface"))))
                .toList();
        return elements(component, "property").stream()
                .filter(property -> property.getAttribute("name").equals("plugin.id"))
                .flatMap(id -> kinds.stream().map(kind -> kind.word() + ":" + id.getAttribute("value")))
                .toList();
    }

    private static List<Element> elements(Document document, String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }
}
