package org.thermobank.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.thermobank.Cli;
import org.thermobank.TestBanks;
import org.thermobank.Thermobank;
import org.thermobank.data.Point;
import org.thermobank.data.Residual;
import org.thermobank.data.Version;
import org.thermobank.store.database.Location;

@Tag("bank")
class ThreadsTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stop() {
        threads.shutdown();
    }

    @Test
    void sixteenThreadsOnABankJustOpenedGetTheSameWholeAnswers() {
        String location = TestBanks.fitted();
        List<Object> expected;
        try (Thermobank bank = TestBanks.open(location)) {
            expected = answers(bank);
        }
        try (Thermobank bank = TestBanks.open(location)) {
            assertThat(together(16, () -> answers(bank))).containsOnly(expected);
        }
    }

    private static List<Object> answers(Thermobank bank) {
        return List.of(
                bank.component("CO2"),
                bank.parameters("solubility.rk-lij", "CO2", "naphthalene"),
                bank.solubility("rk-lij", "CO2", "naphthalene").moleFraction(318.15, 200e5),
                bank.sql("select count(*) from v_point"));
    }

    @Test
    void sixteenThreadsOpenOneNewBankAtOnce() {
        String location = TestBanks.absent();

        List<Long> stored = together(16, () -> {
            try (Thermobank bank = TestBanks.open(location)) {
                return bank.importFile(Path.of(Samples.EXAMPLE)).stored();
            }
        });

        assertThat(stored.stream().filter(count -> count > 0)).containsExactly(12L);
    }

    @Test
    void aReadSeesOneMomentWhateverIsCommittedMeanwhile() {
        String location = TestBanks.fitted();
        try (Store store = new Store(Location.parse(location), false)) {
            int before = store.read(session -> session.sources().all().size());

            int during = store.read(session -> {
                session.hasSeed("only to begin");
                new Cli(location).ok("import", Samples.EXAMPLE);
                return session.sources().all().size();
            });

            int after = store.read(session -> session.sources().all().size());
            assertThat(List.of(during, after)).containsExactly(before, before + 1);
        }
    }

    @Test
    void readersNeverSeePartOfAnImportOrOfAVersion() {
        try (Thermobank bank = TestBanks.open(TestBanks.fitted())) {
            int before = bank.points("CO2", "naphthalene").size();
            Set<Integer> sizes = ConcurrentHashMap.newKeySet();
            Set<List<Object>> seen = ConcurrentHashMap.newKeySet();
            CompletableFuture<Void> writer = CompletableFuture.runAsync(
                    () -> {
                        bank.importFile(Path.of(Samples.EXAMPLE));
                        bank.refit();
                        for (Point point : bank.points("CO2", "naphthalene").subList(before, before + 2)) {
                            bank.exclude(List.of(point.id()), "a test");
                            bank.refit();
                        }
                    },
                    threads);

            together(6, () -> {
                do {
                    sizes.add(bank.points("CO2", "naphthalene").size());
                    bank.history("solubility.rk-lij", "CO2", "naphthalene")
                            .forEach(version -> seen.add(whole(bank, version)));
                    seen.add(whole(
                            bank,
                            bank.parameters("solubility.rk-lij", "CO2", "naphthalene")
                                    .get(0)));
                    Thread.sleep(10);
                } while (!writer.isDone());
                return true;
            });
            writer.join();

            List<Version> history = bank.history("solubility.rk-lij", "CO2", "naphthalene");
            assertThat(history)
                    .hasSize(4)
                    .endsWith(bank.parameters("solubility.rk-lij", "CO2", "naphthalene")
                            .get(0));
            assertThat(sizes).isSubsetOf(before, before + 12);
            assertThat(seen)
                    .hasSizeGreaterThan(1)
                    .isSubsetOf(history.stream()
                            .map(version -> whole(bank, version))
                            .toList());
        }
    }

    private static List<Object> whole(Thermobank bank, Version version) {
        return List.of(
                version,
                bank.residuals(version).stream().map(Residual::calculated).toList());
    }

    private <T> List<T> together(int count, Callable<T> work) {
        CyclicBarrier start = new CyclicBarrier(count);
        Callable<T> task = () -> {
            start.await();
            return work.call();
        };
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(Collections.nCopies(count, task))) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }
}
