package org.quantail.cluster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.quantail.api.InputException;

/**
 * What workers and runs share. A sealed message is its HMAC-SHA256, then its body. A reply's seal also covers its
 * request's, so that it cannot pass for the reply to another, nor for a request.
 */
final class Secret {
    private static final String ALGORITHM = "HmacSHA256";
    private static final int SEAL_BYTES = 32;
    private static final int SHORTEST = 32;
    private static final byte[] REQUEST = {'Q'};
    private static final byte REPLY = 'A';

    private final SecretKeySpec key;

    Secret(String text) {
        this.key = new SecretKeySpec(text.getBytes(StandardCharsets.ISO_8859_1), ALGORITHM);
    }

    static Secret read(Path file) {
        String quoted = "'" + file.toString().replace("'", "'\\''") + "'";
        String remedy = "\nMake one, and copy it to each machine: (umask 077; openssl rand -hex 32 > " + quoted + ")";
        if (Files.notExists(file)) {
            throw new InputException("the cluster needs a secret, and " + file + " does not exist." + remedy);
        }
        try {
            String text = Files.readString(file, StandardCharsets.ISO_8859_1).strip();
            if (text.length() < SHORTEST) {
                throw new InputException("the secret in " + file + " has " + text.length() + " characters, and needs "
                        + SHORTEST + " or more." + remedy);
            }
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")
                    && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                            .matches(".{6}--.")) {
                throw new InputException(
                        "the secret in " + file + " is open to every user. Close it with: chmod 600 " + quoted);
            }
            return new Secret(text);
        } catch (IOException e) {
            throw new InputException("the secret in " + file + " cannot be read: " + e, e);
        }
    }

    byte[] sealRequest(byte[] body) {
        return seal(REQUEST, body);
    }

    /** Returns the body, if the seal is right. */
    Optional<byte[]> openRequest(byte[] sealed) {
        return open(REQUEST, sealed);
    }

    byte[] sealReply(byte[] sealedRequest, byte[] body) {
        return seal(replyTo(sealedRequest), body);
    }

    /** Returns the body, if the seal is right for this very request. */
    Optional<byte[]> openReply(byte[] sealedRequest, byte[] sealed) {
        return open(replyTo(sealedRequest), sealed);
    }

    private static byte[] replyTo(byte[] sealedRequest) {
        return ByteBuffer.allocate(1 + SEAL_BYTES)
                .put(REPLY)
                .put(sealedRequest, 0, SEAL_BYTES)
                .array();
    }

    private byte[] seal(byte[] context, byte[] body) {
        return ByteBuffer.allocate(SEAL_BYTES + body.length)
                .put(mac(context, body))
                .put(body)
                .array();
    }

    private Optional<byte[]> open(byte[] context, byte[] sealed) {
        if (sealed.length < SEAL_BYTES) {
            return Optional.empty();
        }
        // isEqual takes the same time wherever the seals differ.
        return Optional.of(Arrays.copyOfRange(sealed, SEAL_BYTES, sealed.length))
                .filter(body -> MessageDigest.isEqual(mac(context, body), Arrays.copyOf(sealed, SEAL_BYTES)));
    }

    private byte[] mac(byte[] context, byte[] body) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            mac.update(context);
            return mac.doFinal(body);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
