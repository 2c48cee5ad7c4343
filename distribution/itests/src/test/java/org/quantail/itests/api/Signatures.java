package org.quantail.itests.api;

import java.io.IOException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A package's binary interface, as a line for each thing that compiled code can depend on. */
final class Signatures {
    private static final String MUST_IMPLEMENT = " :: must implement ";

    private Signatures() {}

    static Set<String> of(Path jarFile, String packageName) throws IOException, ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        try (JarFile jar = new JarFile(jarFile.toFile())) {
            for (var entry : Collections.list(jar.entries())) {
                String name = entry.getName().replace('/', '.');
                if (name.matches(Pattern.quote(packageName) + "\\.[\\w$]+\\.class")) {
                    // The annotation is not kept at run time, but its name is in the class file.
                    boolean platformImplements = new String(
                                    jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1)
                            .contains("versioning/ProviderType");
                    lines.addAll(of(
                            Class.forName(name.substring(0, name.length() - ".class".length())), platformImplements));
                }
            }
        }
        return lines;
    }

    static List<String> of(Class<?> type, boolean platformImplements) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return List.of();
        }
        String name = type.getSimpleName();
        List<String> lines = new ArrayList<>(List.of(name + " :: " + Modifier.toString(type.getModifiers())
                + (platformImplements ? ", provider type" : "")));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .forEach(parent -> lines.add(name + " :: is " + parent.getTypeName()));
        visible(type.getDeclaredFields()).forEach(field -> lines.add(name + " :: " + field.toGenericString()));
        visible(type.getDeclaredConstructors())
                .forEach(constructor -> lines.add(name + " :: " + constructor.toGenericString()));
        visible(type.getDeclaredMethods())
                .forEach(method ->
                        lines.add(name + " :: " + method.toGenericString().replaceAll("\\b(abstract|default) ", "")));
        Stream.concat(Arrays.stream(type.getMethods()), visible(type.getDeclaredMethods()))
                .filter(method -> !platformImplements
                        && Modifier.isAbstract(method.getModifiers())
                        && method.getDefaultValue() == null)
                .forEach(method -> lines.add(name + MUST_IMPLEMENT + call(method)));
        return lines.stream()
                .map(line -> line.replace(type.getName() + ".", ""))
                .distinct()
                .toList();
    }

    private static String call(Method method) {
        return method.getName()
                + Arrays.stream(method.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(",", "(", ")"));
    }

    private static <T extends Member> Stream<T> visible(T[] members) {
        return Arrays.stream(members)
                .filter(member -> !member.isSynthetic()
                        && (Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers())));
    }

    /** Returns what would break code that was built against the released lines. */
    static List<String> breaks(Collection<String> released, Collection<String> current) {
        Set<String> types = released.stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
        return Stream.concat(
                        released.stream()
                                .filter(line -> !current.contains(line) && !line.contains(MUST_IMPLEMENT))
                                .map(line -> "removed: " + line),
                        current.stream()
                                .filter(line -> line.contains(MUST_IMPLEMENT)
                                        && !released.contains(line)
                                        && types.contains(line.split(" ")[0]))
                                .map(line -> "added: " + line))
                .toList();
    }
}
