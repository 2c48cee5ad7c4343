package org.quantail.ssh;

import java.security.PublicKey;
import java.security.interfaces.DSAPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.server.SshServer;

/** Keeps out the algorithms and keys that are too weak, some of which SSHD still offers. */
final class Algorithms {
    // The signatures ssh-rsa and ssh-dss hash with SHA-1, though their names do not say so.
    private static final Pattern WEAK = Pattern.compile("sha1|md5|^ssh-rsa|^ssh-dss");
    private static final int LEAST_RSA_BITS = 2048;

    private Algorithms() {}

    static void restrict(SshServer server) {
        server.setSignatureFactories(strong(server.getSignatureFactories()));
        server.setMacFactories(strong(server.getMacFactories()));
        server.setKeyExchangeFactories(strong(server.getKeyExchangeFactories()));
    }

    private static <T extends NamedResource> List<T> strong(List<T> offered) {
        return offered.stream()
                .filter(algorithm -> !WEAK.matcher(algorithm.getName()).find())
                .toList();
    }

    /** Says why a key is too weak, if it is. */
    static Optional<String> weakness(PublicKey key) {
        if (key instanceof RSAPublicKey rsa && rsa.getModulus().bitLength() < LEAST_RSA_BITS) {
            return Optional.of("it is an RSA key of " + rsa.getModulus().bitLength() + " bits, and the least is "
                    + LEAST_RSA_BITS);
        }
        return key instanceof DSAPublicKey ? Optional.of("it is a DSA key, which signs with SHA-1") : Optional.empty();
    }
}
