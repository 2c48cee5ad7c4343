package org.quantail.cluster;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** What a worker answers. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record WorkerReply(Kind kind, byte[] body) {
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

    WorkerReply(Kind kind, String text) {
        this(kind, text.getBytes(StandardCharsets.UTF_8));
    }

    static WorkerReply done(List<WorkerReply> blocks) {
        return new WorkerReply(
                Kind.DONE, Frames.join(blocks.stream().map(WorkerReply::bytes).toList()));
    }

    List<WorkerReply> blocks() {
        return Frames.split(body).stream().map(WorkerReply::read).toList();
    }

    static WorkerReply read(byte[] bytes) {
        return new WorkerReply(Kind.values()[bytes[0]], Arrays.copyOfRange(bytes, 1, bytes.length));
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
