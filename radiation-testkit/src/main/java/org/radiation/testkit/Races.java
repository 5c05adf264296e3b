package org.radiation.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs work against other threads, to bring out state that they share. */
final class Races {
    private static final int THREADS = 4;
    private static final int MAX_INTERRUPTIONS = 40;

    /** A rival that takes longer is probably waiting for a lock, which is a fair way to be thread-safe. */
    private static final int PATIENCE_MS = 250;

    private Races() {}

    /** Returns the results of one task for each of a few threads, run all at once. */
    static <T> List<T> atOnce(IntFunction<T> task) throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            List<Callable<T>> tasks = IntStream.range(0, THREADS)
                    .<Callable<T>>mapToObj(thread -> () -> task.apply(thread))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(tasks)) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdown();
        }
    }

    /**
     * Returns the result of work during which a rival runs on another thread, each time that the work calls the hook it
     * is given. Unlike a free race, this does not depend on luck.
     */
    static <T> T interleaved(Function<Runnable, T> work, Runnable rival) {
        ExecutorService thread = Executors.newSingleThreadExecutor();
        AtomicInteger turnsLeft = new AtomicInteger(MAX_INTERRUPTIONS);
        try {
            return work.apply(() -> {
                if (turnsLeft.getAndDecrement() > 0 && !finishesSoon(thread.submit(rival))) {
                    turnsLeft.set(0);
                }
            });
        } finally {
            thread.shutdown();
        }
    }

    private static boolean finishesSoon(Future<?> turn) {
        try {
            turn.get(PATIENCE_MS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException e) {
            throw new AssertionError("A call failed while another was under way: keep no state in fields", e);
        }
    }
}
