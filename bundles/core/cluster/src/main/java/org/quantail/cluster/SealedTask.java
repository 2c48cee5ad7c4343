package org.quantail.cluster;

import com.hazelcast.nio.serialization.ByteArraySerializer;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;

/** A sealed request, as a task of Hazelcast's executor. Only its bytes travel: the receiver supplies what answers them. */
final class SealedTask implements Callable<byte[]> {
    /** What a process that is no worker answers. */
    static final UnaryOperator<byte[]> NO_ANSWER = request -> new byte[0];

    private final byte[] request;
    private final UnaryOperator<byte[]> receiver;

    SealedTask(byte[] request, UnaryOperator<byte[]> receiver) {
        this.request = request;
        this.receiver = receiver;
    }

    @Override
    public byte[] call() {
        return receiver.apply(request);
    }

    /** Unpacks parcels for one receiver. */
    record Serializer(UnaryOperator<byte[]> receiver) implements ByteArraySerializer<SealedTask> {
        @Override
        public int getTypeId() {
            return 1;
        }

        @Override
        public byte[] write(SealedTask parcel) {
            return parcel.request;
        }

        @Override
        public SealedTask read(byte[] request) {
            return new SealedTask(request, receiver);
        }
    }
}
