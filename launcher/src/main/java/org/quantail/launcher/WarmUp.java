package org.quantail.launcher;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.felix.framework.FrameworkFactory;
import org.xml.sax.SAXException;

/** Loads, on a core that would be idle, classes that start-up is about to need. Nothing depends on its finishing. */
final class WarmUp extends Thread {
    WarmUp() {
        super("quantail-warm-up");
        setDaemon(true);
    }

    @Override
    public void run() {
        try {
            new FrameworkFactory().newFramework(Map.of());
            SAXParserFactory.newInstance().newSAXParser();
            MessageDigest.getInstance("SHA-256").digest();
        } catch (ParserConfigurationException | SAXException | GeneralSecurityException e) {
            // Whatever needs the class will meet the same fault, and report it.
            interrupt();
        }
    }
}
