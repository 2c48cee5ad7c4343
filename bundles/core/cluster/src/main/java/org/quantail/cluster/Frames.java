package org.quantail.cluster;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Several arrays of bytes as one, each after its length. */
final class Frames {
    private Frames() {}

    static byte[] join(List<byte[]> parts) {
        ByteBuffer whole = ByteBuffer.allocate(
                parts.stream().mapToInt(part -> Integer.BYTES + part.length).sum());
        parts.forEach(part -> whole.putInt(part.length).put(part));
        return whole.array();
    }

    static List<byte[]> split(byte[] bytes) {
        List<byte[]> parts = new ArrayList<>();
        for (ByteBuffer whole = ByteBuffer.wrap(bytes); whole.hasRemaining(); ) {
            byte[] part = new byte[whole.getInt()];
            whole.get(part);
            parts.add(part);
        }
        return parts;
    }
}
