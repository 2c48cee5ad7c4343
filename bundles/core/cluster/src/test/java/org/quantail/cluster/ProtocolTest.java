package org.quantail.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.quantail.api.model.Sample;
import org.quantail.api.risk.Level;
import org.quantail.api.risk.Side;
import org.quantail.api.risk.VarMethod;
import org.quantail.catalog.Lease;
import org.quantail.catalog.Resolved;
import org.quantail.cluster.FakeCluster.Node;
import org.quantail.engine.codec.BlockCodec;
import org.quantail.engine.codec.ResultCodec;
import org.quantail.engine.forecast.Block;
import org.quantail.engine.forecast.BlockExecutor;
import org.quantail.engine.forecast.Job;
import org.quantail.engine.forecast.JobResult;
import org.quantail.engine.forecast.JobRunner;
import org.quantail.engine.forecast.LocalBlocks;
import org.quantail.engine.forecast.Refit;
import org.quantail.engine.work.Workers;

/** Runs and workers, with every part but Hazelcast. */
@Timeout(120)
class ProtocolTest {
    private static final int REFITS = 500;

    private final FakeCluster cluster = new FakeCluster();
    private final Lease lease = FakeCluster.lease(new FakeCluster.Scaled(1, () -> {}), () -> {});
    private final Resolved<VarMethod> method = lease.resolve(VarMethod.class, "scaled");
    private int refits = REFITS;
    private final List<String> notes = new ArrayList<>();
    private final AtomicInteger progress = new AtomicInteger();

    private Job job() {
        return new Job(
                Sample.of(new SplittableRandom(7).doubles(refits + 10).toArray()),
                null,
                List.of(method.plugin()),
                Refit.rolling(refits + 10, 10, 10, 1, 1),
                List.of(new Level(0.01, Side.LONG), new Level(0.05, Side.SHORT)),
                1,
                -1234567890123L);
    }

    private JobResult run(BlockExecutor executor) {
        List<JobResult> results = new ArrayList<>();
        new JobRunner(executor).run(List.of(job()), (unused, result) -> results.add(result));
        return results.get(0);
    }

    private JobResult runRemotely() {
        Scheduler scheduler = new Scheduler(cluster, FakeCluster.SECRET, FakeCluster.PATIENCE);
        try (RemoteRun remote = RemoteRun.start(scheduler, lease, FakeCluster.inventory(1), notes::add);
                Workers none = new Workers(0, FakeCluster.PATIENCE)) {
            return run(remote.insteadOf(new LocalBlocks(none, progress::incrementAndGet)));
        }
    }

    private void assertEqualsLocalRun() {
        byte[] remote = ResultCodec.encode(runRemotely());
        try (Workers workers = new Workers(1, FakeCluster.PATIENCE)) {
            JobResult local = run(new LocalBlocks(workers, () -> {}));
            assertThat(local.methods().get(0).periods()).hasSize(refits);
            assertThat(remote).isEqualTo(ResultCodec.encode(local));
        }
        assertThat(progress).hasValue(refits);
    }

    private static void until(BooleanSupplier condition) {
        try {
            while (!condition.getAsBoolean()) {
                Thread.sleep(5);
            }
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    /** Adds a sound worker that holds back until something has happened to another. */
    private Node joinAfter(BooleanSupplier condition) {
        Node node = cluster.node("sound");
        node.beforeEachFit = () -> until(condition);
        return node.join();
    }

    @Test
    void workersShareTheBlocksAndHaveOnlyAFewEach() {
        Node second = cluster.node("second");
        Node first = joinAfter(() -> second.fits.get() == REFITS - 2 * 50);
        second.beforeEachFit = () -> until(() -> first.fits.get() > 0);
        second.join();
        assertEqualsLocalRun();
        assertThat(notes).singleElement().asString().startsWith("blocks: 2 on sound, 8 on second; ");
        assertThat(first.log).containsExactly("started", "ended, blocks done: 2");
        assertThat(first.openLeases).hasValue(0);
    }

    @Test
    void aNewWorkerTakesOverTheBlocksOfOneThatVanished() {
        Node old = cluster.node("old");
        old.beforeEachFit = () -> {
            if (old.fits.get() == 120) {
                cluster.node("new").join();
                old.vanish();
                until(() -> progress.get() == REFITS);
            }
        };
        old.join();
        assertEqualsLocalRun();
        assertThat(notes).contains("the worker old was lost, and its blocks ran again");
    }

    @Test
    void aWorkerWhoseConnectionDroppedWorksAgain() {
        Node node = cluster.node("flaky");
        node.beforeEachFit = () -> {
            if (node.fits.get() == 120) {
                node.dropConnection();
            }
        };
        node.join();
        assertEqualsLocalRun();
        assertThat(node.fits).hasValueGreaterThan(REFITS);
    }

    @Test
    void aLongRunsBlocksTravelTogetherAndRunAgainTogether() {
        int blocks = 100;
        refits = 50 * blocks;
        Node node = cluster.node("flaky");
        node.beforeEachFit = () -> {
            if (node.fits.get() == 2000) {
                node.dropConnection();
            }
        };
        node.join();
        assertEqualsLocalRun();
        assertThat(node.requests).hasSizeLessThan(blocks * 2 / 3);
        assertThat(notes).contains("the worker flaky was lost, and its blocks ran again");
        assertThat(notes).anyMatch(note -> note.startsWith("blocks: 100 on flaky; "));
    }

    @Test
    void aWorkerThatIsSlowToLeaveDoesNotEndTheRun() {
        Node leaving = cluster.node("leaving").join();
        leaving.worker.close();
        joinAfter(() -> leaving.requests.size() > 5);
        assertEqualsLocalRun();
        assertThat(leaving.requests).allMatch(greeting -> greeting.length < 200);
    }

    @Test
    void theRunFailsWhenItsLastWorkerIsLost() {
        Node node = cluster.node("only");
        node.beforeEachFit = () -> {
            node.vanish();
            until(() -> node.fits.get() < 0);
        };
        node.join();
        assertThatThrownBy(this::runRemotely).hasMessageStartingWith("every worker of the cluster has been lost");
        node.worker.close();
    }

    @Test
    void aBlockThatKeepsBringingWorkersDownEndsTheRun() {
        Node node = cluster.node("victim");
        node.beforeEachFit = node::dropConnection;
        node.join();
        assertThatThrownBy(this::runRemotely).hasMessageContainingAll("the same block, of scaled", "victim");
    }

    @Test
    void aWorkerWithAnotherVersionOfThePluginComputesNothing() {
        Node other = cluster.node("other");
        other.pluginRelease = 2;
        other.join();
        joinAfter(() -> other.log.stream().anyMatch(line -> line.startsWith("declined")));
        assertEqualsLocalRun();
        assertThat(other.fits).hasValue(0);
    }

    @Test
    void whenAllDeclineTheErrorSaysWhichBundleIsMissingWhere() {
        Node plugin = cluster.node("a:1");
        plugin.pluginRelease = 2;
        plugin.join();
        Node engine = cluster.node("b:2");
        engine.engineRelease = 3;
        engine.join();
        assertThatThrownBy(this::runRemotely).hasMessage("""
                no worker of the cluster can do the work.
                a:1 lacks the bundle com.acme.scaled 1.0.0 (111111111111), and has 2.0.0 (222222222222).
                b:2 lacks the bundle org.quantail.engine 1.0.0 (111111111111), and has 3.0.0 (333333333333).""");
        assertThat(plugin.fits.get() + engine.fits.get()).isZero();
    }

    @Test
    void aWorkerWithAnotherSecretIsSentNoData() {
        Node stranger = cluster.node("stranger");
        stranger.secret = new Secret("some other secret");
        stranger.join();
        assertThatThrownBy(this::runRemotely).hasMessageContaining("stranger has another secret");
        assertThat(stranger.requests)
                .singleElement()
                .satisfies(request -> assertThat(request).hasSizeLessThan(200));
    }

    private WorkerReply ask(Node node, UUID run, UUID worker, String java) {
        byte[] sealed = FakeCluster.SECRET.sealRequest(task(run, worker, java));
        return WorkerReply.read(
                FakeCluster.SECRET.openReply(sealed, node.worker.answer(sealed)).orElseThrow());
    }

    private byte[] task(UUID run, UUID worker, String java) {
        RequiredBuilds needs = new RequiredBuilds(java, List.of(RequiredBuilds.Named.of(method)), List.of());
        byte[] order = BlockCodec.encode(new BlockCodec.Order(Block.cut(job()).get(0), true, null));
        return new WorkerRequest(run, worker, needs, List.of(order)).bytes();
    }

    @Test
    void aTaskRunsOnlyWithTheRightSecretRunWorkerAndJava() {
        Node node = cluster.node("strict").join();
        byte[] forged = new Secret("a guess").sealRequest(task(cluster.run(), node.id, RequiredBuilds.THIS_JAVA));
        assertThat(node.worker.answer(forged)).isEmpty();
        assertThat(node.log).containsExactly("refused: it is not sealed with this worker's secret");
        assertThat(ask(node, UUID.randomUUID(), node.id, RequiredBuilds.THIS_JAVA)
                        .kind())
                .isEqualTo(WorkerReply.Kind.AWAY);
        assertThat(ask(node, cluster.run(), UUID.randomUUID(), RequiredBuilds.THIS_JAVA)
                        .kind())
                .isEqualTo(WorkerReply.Kind.AWAY);
        assertThat(ask(node, cluster.run(), node.id, "Java 8 on sparc").kind()).isEqualTo(WorkerReply.Kind.DECLINED);
        assertThat(node.fits).hasValue(0);
        WorkerReply done = ask(node, cluster.run(), node.id, RequiredBuilds.THIS_JAVA);
        assertThat(done.kind()).isEqualTo(WorkerReply.Kind.DONE);
        assertThat(done.blocks()).extracting(WorkerReply::kind).containsExactly(WorkerReply.Kind.RESULT);
        assertThat(node.fits).hasValue(50);
        cluster.close();
    }

    @Test
    void oneBlocksResultDoesNotPassForAnothers() {
        Node node = cluster.node("echo");
        AtomicReference<byte[]> first = new AtomicReference<>();
        node.network = reply -> reply.length < 100 ? reply : first.updateAndGet(old -> old == null ? reply : old);
        node.join();
        joinAfter(() -> node.replies.stream().filter(CompletableFuture::isDone).count() > 2);
        assertEqualsLocalRun();
        assertThat(notes).anyMatch(note -> note.startsWith("the worker echo has another secret"));
    }

    @Test
    void aPluginsFailureIsAResultThatStillNamesItsCode() {
        Node node = cluster.node("worker");
        node.beforeEachFit = () -> HexFormat.of().parseHex("odd");
        node.join();
        Throwable failure = runRemotely().methods().get(0).failure();
        assertThat(failure.toString()).startsWith("java.lang.IllegalArgumentException");
        assertThat(failure.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals(FakeCluster.Scaled.class.getName()));
    }

    @Test
    void cancellingStopsTheWorkersAndFreesTheirPlugins() throws InterruptedException {
        Thread caller = Thread.currentThread();
        CountDownLatch stopped = new CountDownLatch(1);
        Node node = cluster.node("busy");
        node.beforeEachFit = () -> {
            try {
                caller.interrupt();
                until(() -> false);
            } finally {
                stopped.countDown();
            }
        };
        node.join();
        assertThatThrownBy(this::runRemotely).isInstanceOf(CancellationException.class);
        stopped.await();
        until(() -> node.replies.stream().allMatch(CompletableFuture::isDone));
        assertThat(node.fits).hasValue(1);
        assertThat(node.openLeases).hasValue(0);
    }
}
