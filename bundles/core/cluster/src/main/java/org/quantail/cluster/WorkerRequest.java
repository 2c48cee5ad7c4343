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
record WorkerRequest(UUID run, UUID worker, RequiredBuilds needs, List<byte[]> orders) {
    /** Comes first in every release, so that two releases can at least tell that they differ. */
    private static final int VERSION = 2;

    static WorkerRequest greeting(UUID run, UUID worker) {
        return new WorkerRequest(
                run, worker, new RequiredBuilds(RequiredBuilds.THIS_JAVA, List.of(), List.of()), List.of());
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
            for (RequiredBuilds.Named plugin : needs.plugins()) {
                out.writeUTF(plugin.kind().name());
                out.writeUTF(plugin.id());
                out.writeUTF(plugin.arguments());
                write(out, plugin.jar());
            }
            out.writeInt(needs.jars().size());
            for (BundleBuild jar : needs.jars()) {
                write(out, jar);
            }
            out.write(Frames.join(orders));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static WorkerRequest read(byte[] bytes) throws Declined {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            if (in.readInt() != VERSION) {
                throw new Declined("runs another release of Quantail");
            }
            UUID run = UUID.fromString(in.readUTF());
            UUID worker = UUID.fromString(in.readUTF());
            String java = in.readUTF();
            List<RequiredBuilds.Named> plugins = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                plugins.add(
                        new RequiredBuilds.Named(Kind.valueOf(in.readUTF()), in.readUTF(), in.readUTF(), readJar(in)));
            }
            List<BundleBuild> jars = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                jars.add(readJar(in));
            }
            return new WorkerRequest(
                    run, worker, new RequiredBuilds(java, plugins, jars), Frames.split(in.readAllBytes()));
        } catch (IOException e) {
            throw new Declined("cannot read the task: " + e);
        }
    }

    private static void write(DataOutputStream out, BundleBuild jar) throws IOException {
        out.writeUTF(jar.name());
        out.writeUTF(jar.version());
        out.writeUTF(jar.sha256());
    }

    private static BundleBuild readJar(DataInputStream in) throws IOException {
        return new BundleBuild(in.readUTF(), in.readUTF(), in.readUTF());
    }
}
