package org.quantail.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Seals, and the file that their key comes from. */
class SecretTest {
    private static final String TEXT = "0123456789abcdef0123456789abcdef";
    private static final byte[] BODY = {1, 2, 3};

    private final Secret secret = new Secret(TEXT);
    private final byte[] request = secret.sealRequest(BODY);

    @Test
    void theSealIsHmacSha256() {
        // From Python's hmac.new(TEXT, b"Q\1\2\3", "sha256").
        assertThat(HexFormat.of().formatHex(request))
                .isEqualTo("755e63f9f79272de7bf7cae03d61cdfece1263b7422c3749c853d0414760fea5010203");
    }

    @Test
    void noByteCanBeChangedOrDropped() {
        byte[] reply = secret.sealReply(request, BODY);
        assertThat(secret.openRequest(request)).contains(BODY);
        assertThat(secret.openReply(request, reply)).contains(BODY);
        for (int i = 0; i < request.length; i++) {
            assertThat(secret.openRequest(flipped(request, i))).isEmpty();
            assertThat(secret.openReply(request, flipped(reply, i))).isEmpty();
            assertThat(secret.openRequest(Arrays.copyOf(request, i))).isEmpty();
        }
    }

    private static byte[] flipped(byte[] bytes, int place) {
        byte[] copy = bytes.clone();
        copy[place] ^= 1;
        return copy;
    }

    @Test
    void aRequestIsNoReplyAndAReplyIsNoRequest() {
        assertThat(secret.openReply(request, request)).isEmpty();
        assertThat(secret.openRequest(secret.sealReply(request, BODY))).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFileMustBeThereLongAndPrivate(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("secret");
        assertThatThrownBy(() -> Secret.read(file)).hasMessageContainingAll("does not exist", "openssl rand");
        Files.writeString(file, "hunter2\n");
        assertThatThrownBy(() -> Secret.read(file))
                .hasMessageContaining("has 7 characters")
                .hasMessageNotContaining("hunter2");
        Files.writeString(file, TEXT + "\r\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        assertThatThrownBy(() -> Secret.read(file)).hasMessageContaining("chmod 600");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        assertThat(Secret.read(file).openRequest(request)).contains(BODY);
    }
}
