package org.quantail.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.quantail.catalog.Kind;

/**
 * What a run asks of a worker. It names both, so that a copy is of no use elsewhere or later.
 *
 * @param orders the bytes of each block; or none, which asks only whether the worker is ready
 */
record Request(UUID run, UUID worker, Needs needs, List<byte[]> orders) {
    /** Comes first in every release, so that two releases can at least tell that they differ. */
    private static final int VERSION = 2;

    static Request greeting(UUID run, UUID worker) {
        return new Request(run, worker, new Needs(Needs.THIS_JAVA, List.of(), List.of()), List.of());
    }

    boolean isGreeting() {
        return orders.isEmpty();
    }

    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(VERSION);
            out.writeUTF(run.toString());
            out.writeUTF(worker.toString());
            out.writeUTF(needs.java());
            out.writeInt(needs.plugins().size());
            for (Needs.Named plugin : needs.plugins()) {
                out.writeUTF(plugin.kind().name());
                out.writeUTF(plugin.id());
                out.writeUTF(plugin.arguments());
                write(out, plugin.jar());
            }
            out.writeInt(needs.jars().size());
            for (Jar jar : needs.jars()) {
                write(out, jar);
            }
            out.write(Parts.join(orders));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Request read(byte[] bytes) throws Declined {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readInt() != VERSION) {
                throw new Declined("runs another release of Quantail");
            }
            UUID run = UUID.fromString(in.readUTF());
            UUID worker = UUID.fromString(in.readUTF());
            String java = in.readUTF();
            List<Needs.Named> plugins = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                plugins.add(new Needs.Named(Kind.valueOf(in.readUTF()), in.readUTF(), in.readUTF(), readJar(in)));
            }
            List<Jar> jars = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                jars.add(readJar(in));
            }
            return new Request(run, worker, new Needs(java, plugins, jars), Parts.split(in.readAllBytes()));
        } catch (IOException e) {
            throw new Declined("cannot read the task: " + e);
        }
    }

    private static void write(DataOutputStream out, Jar jar) throws IOException {
        out.writeUTF(jar.name());
        out.writeUTF(jar.version());
        out.writeUTF(jar.sha256());
    }

    private static Jar readJar(DataInputStream in) throws IOException {
        return new Jar(in.readUTF(), in.readUTF(), in.readUTF());
    }
}
