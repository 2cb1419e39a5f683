package dev.abone.system.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.IyzicoStandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Launcher;
import dev.abone.system.harness.OwnStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One business is backed up while it bills, restored, backed up while stopped, and restored again. */
@OwnStack
class BackupIT {
    private static final int MOST_SIGN_UPS = 150;
    private static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 30);

    /** The logs, the last run's files, PostgreSQL's programs, and the mark that a restore leaves. */
    private static final String MADE_ANEW = "(logs|run|postgres/\\d+\\.\\d+|restored)(/.*)?";

    @TempDir
    Path files;

    @Test
    void aRestoredCopyHoldsTheSameDataAndGoesOnBilling() throws IOException {
        Path live = files.resolve("live.zip");
        List<Answer> settled;
        try (Installation abone = start(Installation.newFolder("backed-up"))) {
            Shop shop = new Shop(abone);
            settled = shop.open();
            CompletableFuture<String> backup =
                    CompletableFuture.supplyAsync(() -> succeeds(abone.data(), "backup", live));
            shop.signUpUntil(backup);
            assertThat(backup.join()).contains("Backed up to " + live);
            assertThat(Files.getPosixFilePermissions(live)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
            refused(abone.data(), "backup", live, "exists already");
            refused(abone.data(), "restore", live, "is not empty");
        }
        aDamagedBackupRestoresNothing(live);

        Path copy = Installation.newFolder("restored");
        assertThat(succeeds(copy, "restore", live)).contains("abone up --sandbox --data " + copy);
        try (Installation abone = start(copy)) {
            Shop shop = new Shop(abone);
            shop.isAsBackedUp(settled);
            shop.hasBilledEveryoneOnce(1);
            shop.billFebruary();
            shop.hasBilledEveryoneOnce(2);
        }

        Path stopped = files.resolve("stopped.zip");
        Path secondCopy = Installation.newFolder("restored-again");
        succeeds(copy, "backup", stopped);
        succeeds(secondCopy, "restore", stopped);
        assertThat(contentsOf(secondCopy)).hasSizeGreaterThan(1_000).isEqualTo(contentsOf(copy));
    }

    @Test
    void whatIsNoBackupOrNoDataIsRefused() throws IOException {
        Path folder = files.resolve("data");
        refused(folder, "backup", files.resolve("a.zip"), "holds no data");
        refused(folder, "restore", files.resolve("a.zip"), "is not a file");
        refused(folder, "restore", Files.writeString(files.resolve("a.zip"), "text"), "is no backup");
        assertThat(folder).doesNotExist();
    }

    private void aDamagedBackupRestoresNothing(Path backup) throws IOException {
        Path folder = files.resolve("damaged");
        byte[] bytes = Files.readAllBytes(backup);
        refused(
                folder,
                "restore",
                Files.write(files.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2)),
                "is damaged");
        Arrays.fill(bytes, 10_000, 11_000, (byte) 0x55);
        refused(folder, "restore", Files.write(files.resolve("changed.zip"), bytes), "is damaged");
        assertThat(folder).isEmptyDirectory();
    }

    /** Every folder and file, with its checksum, but for what each start makes anew. UpgradeIT starts a copy of this kind. */
    private static Map<Path, Long> contentsOf(Path data) throws IOException {
        Map<Path, Long> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(data)) {
            for (Path path : paths.skip(1)
                    .map(data::relativize)
                    .filter(name -> !name.toString().matches(MADE_ANEW))
                    .toList()) {
                CRC32 checksum = new CRC32();
                if (Files.isRegularFile(data.resolve(path))) {
                    checksum.update(Files.readAllBytes(data.resolve(path)));
                }
                contents.put(path, checksum.getValue());
            }
        }
        return contents;
    }

    private static Installation start(Path data) {
        return Installation.start(Launcher.YIELDING, data, Map.of(), "--sandbox", "--date", FIRST_DAY.toString());
    }

    private static String succeeds(Path data, String command, Path file) {
        Installation.Exit exit = Installation.run(data, command, file.toString());
        assertThat(exit.code()).as(exit.output()).isZero();
        return exit.output();
    }

    private static void refused(Path data, String command, Path file, String cause) {
        Installation.Exit exit = Installation.run(data, command, file.toString());
        assertThat(exit.output()).hasLineCount(1).contains(cause);
        assertThat(exit.code()).isOne();
    }

    private static final class Shop extends Business {
        Shop(Installation abone) {
            super(abone);
        }

        /** Gives the invoices that are paid before any backup. */
        List<Answer> open() {
            admin.patch("/v1/providers/sandbox", "{is_default: true}").expect(200);
            admin.patch(
                            "/v1/providers/iyzico",
                            "{active: true, credentials: {api_key: '%s', secret_key: '%s'}}",
                            IyzicoStandIn.API_KEY,
                            IyzicoStandIn.SECRET)
                    .expect(200);
            admin.patch(
                            "/v1/settings/parasut",
                            "{active: true, since: '2030-01-01', company_id: 1, account_id: 1, credentials: {client_id: 'a', client_secret: 'b', refresh_token: 'c'}}")
                    .expect(200);
            signUp();
            signUp();
            settle();
            return admin.all("/v1/invoices");
        }

        /** So that events are on their way at whatever instant the backup is of. */
        void signUpUntil(CompletableFuture<?> backup) {
            for (int n = 0; n < MOST_SIGN_UPS && !backup.isDone(); n++) {
                signUp();
            }
        }

        private void signUp() {
            String customer = customer("Işık Kuyumculuk");
            subscribe(
                    customer,
                    "type: 'recurring_card', billing_day: 1, payment_method_id: '%s', items: " + ALARM_ITEMS,
                    card(customer, "tok_ok"));
        }

        void isAsBackedUp(List<Answer> invoices) {
            assertThat(invoices)
                    .hasSize(2)
                    .allSatisfy(kept -> assertThat(invoice(kept.id()).json()).isEqualTo(kept.json()));
            assertThat(admin.get("/v1/providers").column("name", "active")).contains("iyzico false", "sandbox true");
            admin.get("/v1/settings/parasut").has("{active: false}");
        }

        void billFebruary() {
            advanceTo(LocalDate.of(2027, 2, 1));
        }

        void hasBilledEveryoneOnce(int periods) {
            settle();
            int subscriptions = admin.all("/v1/subscriptions").size();
            assertThat(subscriptions).isGreaterThan(2);
            Books.areWhole(admin, subscriptions * periods);
            Books.wereChargedOnce(admin, subscriptions * periods);
        }
    }
}
