package org.quantail.deployer.swap;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quantail.catalog.Digests;
import org.quantail.support.platform.Settings;

/** The certificates whose jars may load, when the setting {@code trust.store} names a file of them. */
record TrustStore(Optional<Path> file, Optional<String> password) {
    private static final Pattern SIGNATURE_FILE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

    static TrustStore of(Settings settings) {
        return new TrustStore(
                settings.find("trust.store")
                        .map(name -> Path.of(settings.get("conf")).resolve(name)),
                settings.find("trust.password"));
    }

    /** Returns text that changes when the verdict on a jar might. */
    String fingerprint() {
        try {
            return file.isEmpty() ? "none" : Digests.sha256(file.get()) + password.hashCode();
        } catch (IOException e) {
            return "unreadable";
        }
    }

    /** Every entry must be signed by a listed certificate, and every signed entry must still be there. */
    void check(Path candidate) throws Refusal {
        if (file.isEmpty()) {
            return;
        }
        Set<Certificate> trusted = certificates(file.get());
        try (JarFile jar = new JarFile(candidate.toFile(), true)) {
            List<JarEntry> entries = Collections.list(jar.entries());
            if (entries.stream()
                    .noneMatch(entry -> SIGNATURE_FILE.matcher(entry.getName()).matches())) {
                throw new Refusal("it is not signed, and a trust store is set. Sign it with jarsigner.");
            }
            Set<CodeSigner> signers = new HashSet<>();
            for (JarEntry entry : entries) {
                if (!SIGNATURE_FILE.matcher(entry.getName()).matches()
                        && !(entry.isDirectory() && entry.getSize() == 0)) {
                    signers.addAll(checkEntry(jar, entry, trusted));
                }
            }
            requireOnlySignatures(entries, signers.size());
            for (var section : jar.getManifest().getEntries().entrySet()) {
                boolean signed = section.getValue().keySet().stream()
                        .anyMatch(name -> name.toString().endsWith("-Digest"));
                if (signed && jar.getEntry(section.getKey()) == null) {
                    throw new Refusal("it was altered after it was signed: " + section.getKey() + " was removed.");
                }
            }
        } catch (SecurityException | IOException e) {
            throw new Refusal("it was altered after it was signed: " + e.getMessage() + ".", e);
        }
    }

    /** No signature covers the files of a signature, and Java passes over any that it cannot use. So each must be of use. */
    private static void requireOnlySignatures(List<JarEntry> entries, int signers) throws Refusal {
        Map<String, List<String>> bySigner = entries.stream()
                .map(JarEntry::getName)
                .filter(SIGNATURE_FILE.asMatchPredicate())
                .collect(Collectors.groupingBy(
                        name -> name.substring(0, name.lastIndexOf('.')), TreeMap::new, Collectors.toList()));
        for (Map.Entry<String, List<String>> files : bySigner.entrySet()) {
            if (files.getValue().size() != 2 || !files.getValue().contains(files.getKey() + ".SF")) {
                throw new Refusal("it is not wholly signed: " + String.join(" and ", files.getValue())
                        + " cannot be one signature.");
            }
        }
        if (bySigner.size() != signers) {
            throw new Refusal("it is not wholly signed: of the signatures " + String.join(" and ", bySigner.keySet())
                    + ", one is repeated or not valid. Sign a fresh build.");
        }
    }

    private static List<CodeSigner> checkEntry(JarFile jar, JarEntry entry, Set<Certificate> trusted)
            throws IOException, Refusal {
        // An entry's signers are known, and its digest is checked, only once it has been read to its end.
        try (InputStream content = jar.getInputStream(entry)) {
            content.transferTo(OutputStream.nullOutputStream());
        }
        CodeSigner[] signers = entry.getCodeSigners();
        if (signers == null) {
            throw new Refusal("it is not wholly signed: no valid signature covers " + entry.getName() + ".");
        }
        List<Certificate> own = Arrays.stream(signers)
                .<Certificate>map(
                        signer -> signer.getSignerCertPath().getCertificates().get(0))
                .toList();
        if (Collections.disjoint(own, trusted)) {
            throw new Refusal("it is signed by " + ((X509Certificate) own.get(0)).getSubjectX500Principal()
                    + ", whose certificate is not in the trust store.");
        }
        return List.of(signers);
    }

    private Set<Certificate> certificates(Path path) throws Refusal {
        try {
            Set<Certificate> certificates = read(path);
            if (certificates.isEmpty()) {
                throw new Refusal("the trust store " + path
                        + " shows no certificate, so nothing may load. A keystore needs the setting trust.password.");
            }
            return certificates;
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new Refusal("the trust store " + path + " cannot be read, so nothing may load: " + e.getMessage(), e);
        }
    }

    private Set<Certificate> read(Path path) throws IOException, GeneralSecurityException {
        KeyStore keys;
        try {
            keys = KeyStore.getInstance(
                    path.toFile(), password.map(String::toCharArray).orElse(null));
        } catch (KeyStoreException notAKeystore) {
            return new HashSet<>(CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(Files.readAllBytes(path))));
        }
        Set<Certificate> certificates = new HashSet<>();
        for (String alias : Collections.list(keys.aliases())) {
            Optional.ofNullable(keys.getCertificate(alias)).ifPresent(certificates::add);
        }
        return certificates;
    }
}
