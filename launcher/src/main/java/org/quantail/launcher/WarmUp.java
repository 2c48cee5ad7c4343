package org.quantail.launcher;

import java.io.StringReader;
import java.net.URLConnection;
import java.security.MessageDigest;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.xml.parsers.SAXParserFactory;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Loads, on a core that would be idle, classes that start-up is about to need. Nothing depends on its finishing, and
 * whatever needs a faulty class will meet the same fault and report it.
 */
@SuppressWarnings("ReturnValueIgnored") // The calls are made for what they load.
final class WarmUp extends Thread {
    private final Callable<?> work;

    private WarmUp(Callable<?> work) {
        super("quantail-warm-up");
        this.work = work;
        setDaemon(true);
    }

    /** Loads Felix, then what it takes to read a component's description from a jar, then the digest of a jar. */
    static void framework() {
        new WarmUp(() -> {
                    new FrameworkFactory().newFramework(Map.of());
                    ZoneId.systemDefault().getRules();
                    URLConnection.guessContentTypeFromName("component.xml");
                    SAXParserFactory factory = SAXParserFactory.newInstance();
                    factory.setNamespaceAware(true);
                    factory.newSAXParser().parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
                    return MessageDigest.getInstance("SHA-256").digest();
                })
                .start();
    }

    /** Loads and verifies a class and those nested in it, but runs none of their code. */
    static void nest(Bundle bundle, String name) {
        new WarmUp(() -> link(bundle.loadClass(name))).start();
    }

    private static Class<?> link(Class<?> type) {
        // Reflecting on a class makes Java verify it.
        type.getDeclaredConstructors();
        for (Class<?> nested : type.getDeclaredClasses()) {
            link(nested);
        }
        return type;
    }

    @Override
    public void run() {
        try {
            work.call();
        } catch (Exception | LinkageError e) {
            interrupt();
        }
    }
}
