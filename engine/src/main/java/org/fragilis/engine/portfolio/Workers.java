package org.fragilis.engine.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs numbered pieces of work on several threads. */
final class Workers {
    private final PortfolioOptions options;
    private final int pieces;
    private final IntConsumer work;
    private final AtomicInteger next = new AtomicInteger();
    private final TreeMap<Integer, Throwable> failures = new TreeMap<>();
    private int done;

    private Workers(PortfolioOptions options, int pieces, IntConsumer work) {
        this.options = options;
        this.pieces = pieces;
        this.work = work;
    }

    /** Returns when every piece is done. Of several failures it throws the first piece's, as one thread would. */
    static void run(PortfolioOptions options, int pieces, IntConsumer work) {
        Workers workers = new Workers(options, pieces, work);
        int threads =
                options.threads > 0 ? options.threads : Runtime.getRuntime().availableProcessors();
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, pieces); i++) {
            Thread helper = new Thread(workers::drain, "fragilis-portfolio-" + i);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        workers.drain();
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            workers.next.set(pieces);
            Thread.currentThread().interrupt();
            throw new CancellationException("the portfolio run was interrupted");
        }
        for (Throwable failure : workers.failures.values()) {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
    }

    private void drain() {
        for (int piece = next.getAndIncrement(); piece < pieces; piece = next.getAndIncrement()) {
            try {
                work.accept(piece);
                synchronized (this) {
                    options.progress.accept((double) ++done / pieces);
                }
            } catch (RuntimeException | Error e) {
                next.set(pieces);
                synchronized (this) {
                    failures.put(piece, e);
                }
            }
        }
    }
}
