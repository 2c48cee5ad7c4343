package org.quantail.cluster;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** A run's end of the protocol: it seals what it sends, and passes on no reply whose seal is wrong. */
final class SealedChannel {
    private static final String STRANGER = "has another secret: compare the files that cluster.secret names";

    private final Transport transport;
    private final Secret secret;
    private final Executor loop;
    private long bytesSent;
    private long bytesReceived;

    SealedChannel(Transport transport, Secret secret, Executor loop) {
        this.transport = transport;
        this.secret = secret;
        this.loop = loop;
    }

    /** Sends a request. The receiver is called later on the loop, with {@code AWAY} if no true reply came. */
    @SuppressWarnings("FutureReturnValueIgnored") // The loop reports failures.
    void ask(Peer peer, WorkerRequest request, Consumer<WorkerReply> receiver) {
        byte[] sealed = secret.sealRequest(request.bytes());
        bytesSent += sealed.length;
        transport
                .send(peer.id, sealed)
                .whenComplete((answer, failure) -> loop.execute(() -> receiver.accept(Optional.ofNullable(answer)
                        .flatMap(bytes -> open(peer, sealed, bytes))
                        .orElse(new WorkerReply(WorkerReply.Kind.AWAY, "")))));
    }

    private Optional<WorkerReply> open(Peer peer, byte[] request, byte[] answer) {
        bytesReceived += answer.length;
        Optional<byte[]> body = secret.openReply(request, answer);
        if (body.isEmpty()) {
            peer.bar(STRANGER);
        }
        return body.map(WorkerReply::read);
    }

    String traffic() {
        return String.format(Locale.ROOT, "%,d bytes sent, %,d received", bytesSent, bytesReceived);
    }
}
