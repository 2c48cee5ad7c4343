package org.quantail.ssh;

import java.io.IOException;
import java.time.Duration;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.session.ConnectionService;
import org.apache.sshd.common.session.ReservedSessionMessagesHandler;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionHeartbeatController;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;

/**
 * Closes a connection whose peer has stopped answering. A long run is silent, and so is a reader that pages; and the
 * system of a frozen client still takes what is sent. So the client is asked for a reply, as OpenSSH's server asks.
 */
final class KeepAlive implements ReservedSessionMessagesHandler {
    private static final String REQUEST = "keepalive@openssh.com";
    private static final int REQUESTS_PER_TIMEOUT = 4;

    private KeepAlive() {}

    /** Sets how long the peers of new connections may be silent. */
    static void require(SshServer server, Duration timeout) {
        CoreModuleProperties.NIO2_READ_TIMEOUT.set(server, timeout);
        server.setReservedSessionMessagesHandler(new KeepAlive());
        server.setSessionHeartbeat(
                SessionHeartbeatController.HeartbeatType.RESERVED, timeout.dividedBy(REQUESTS_PER_TIMEOUT));
    }

    @Override
    public boolean sendReservedHeartbeat(ConnectionService connection) throws IOException {
        Session session = connection.getSession();
        Buffer request = session.createBuffer(SshConstants.SSH_MSG_GLOBAL_REQUEST);
        request.putString(REQUEST);
        request.putBoolean(true);
        // Any reply will do, and most clients reply that they do not know the request.
        session.request(request, REQUEST, (type, reply) -> {});
        return true;
    }
}
