package org.quantail.cluster;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** What a worker answers. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Reply(Kind kind, byte[] body) {
    /** The first byte is the place in this list. Another release must understand a refusal, so only append. */
    enum Kind {
        /** The body says why. */
        DECLINED,
        /** The worker is stopping, or the run is not connected to it. */
        AWAY,
        /** The body is the number of threads. */
        READY,
        /** The body is the block's result. */
        RESULT,
        /** The block's first refit failed, so it needs the estimate of the block before. */
        NEEDS_EARLIER,
        /** The body is a reply of the last two kinds for each block of the request. */
        DONE
    }

    Reply(Kind kind, String text) {
        this(kind, text.getBytes(StandardCharsets.UTF_8));
    }

    static Reply done(List<Reply> blocks) {
        return new Reply(Kind.DONE, Parts.join(blocks.stream().map(Reply::bytes).toList()));
    }

    List<Reply> blocks() {
        return Parts.split(body).stream().map(Reply::read).toList();
    }

    static Reply read(byte[] bytes) {
        return new Reply(Kind.values()[bytes[0]], Arrays.copyOfRange(bytes, 1, bytes.length));
    }

    @SuppressWarnings("EnumOrdinal")
    byte[] bytes() {
        return ByteBuffer.allocate(1 + body.length)
                .put((byte) kind.ordinal())
                .put(body)
                .array();
    }

    String text() {
        return new String(body, StandardCharsets.UTF_8);
    }
}
