package rowan.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rowan.engine.Database;
import rowan.inspect.Salvage;
import rowan.storage.StoreOptions.Mode;
import rowan.value.RowanException;

class RealFileTest {
    private static final StoreOptions OPTIONS = Workload.tight(512);

    @TempDir
    Path directory;

    /** A second process, which says how opening a file goes in each mode. */
    static final class OtherProcess {
        public static void main(String[] arguments) {
            for (Mode mode : new Mode[] {Mode.READ_WRITE, Mode.READ_ONLY}) {
                try {
                    Store.open(Path.of(arguments[0]), StoreOptions.DEFAULT.withMode(mode))
                            .close();
                    System.out.print("opened ");
                } catch (RowanException e) {
                    System.out.print(e.state() + " ");
                }
            }
        }
    }

    private static String openElsewhere(Path file) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process process =
                new ProcessBuilder(java, "-cp", classPath, OtherProcess.class.getName(), file.toString()).start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }

    @Test
    void everyNameOfAFileSharesOneStoreAndClosingOneKeepsTheLock() throws IOException {
        Path file = directory.resolve("a.db");
        try (Store store = Store.open(file, OPTIONS)) {
            Model.load(store, 1, 1);
            Path symbolic = Files.createSymbolicLink(directory.resolve("b.db"), file);
            Path hard = Files.createLink(directory.resolve("c.db"), file);
            for (Path alias : new Path[] {symbolic, hard, directory.resolve("./a.db")}) {
                assertThat(Store.isOpen(alias)).isTrue();
                try (Store again = Store.open(alias, OPTIONS)) {
                    Model.load(again, 1, 1);
                }
            }
            assertThat(Model.of(store).pages()).hasSize(4);
            assertThat(openElsewhere(file)).isEqualTo("IN_USE IN_USE");
        }
        assertThat(Store.isOpen(file)).isFalse();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theLogAndEveryCopyHaveTheFilesPermissions() throws IOException {
        Path file = Files.createFile(directory.resolve("a.db"));
        Set<PosixFilePermission> forTheGroupOnly = PosixFilePermissions.fromString("rw-rw----");
        Files.setPosixFilePermissions(file, forTheGroupOnly);
        try (Database database = Database.open(file)) {
            database.backup(directory.resolve("backup"));
            database.connect().read(snapshot -> Salvage.save(snapshot.pager(), directory.resolve("saved")));
            for (String name : List.of("a.db-wal", "backup", "saved")) {
                assertThat(Files.getPosixFilePermissions(directory.resolve(name)))
                        .isEqualTo(forTheGroupOnly);
            }
        }
    }

    @Test
    void readOnlyProcessesShareAFileAndKeepWritersOut() throws IOException {
        Path file = directory.resolve("a.db");
        Store.open(file, OPTIONS).close();
        try (Store store = Store.open(file, OPTIONS.withMode(Mode.READ_ONLY))) {
            assertThat(openElsewhere(file)).isEqualTo("IN_USE opened");
            assertThatThrownBy(() -> store.newPager().beginWrite()).hasMessageContaining("read-only");
            assertThatThrownBy(() -> Store.open(file, OPTIONS)).hasMessageContaining("in use by this process");
        }
    }

    @Test
    void anInterruptedThreadClosesNoFile() {
        Path file = directory.resolve("a.db");
        Thread.currentThread().interrupt();
        try {
            try (Store store = Store.open(file, OPTIONS);
                    StorageFile temporary = store.temporaryFile()) {
                Model.load(store, 100, 1);
                Model.commit(store, 1, 2);
                temporary.write(3, new byte[5], 0, 5);
                assertThat(temporary.size()).isEqualTo(8);
            }
            try (Store store = Store.open(file, OPTIONS)) {
                assertThat(Model.of(store).pages()).hasSize(100).containsEntry(1, 2L);
            }
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(directory.toFile().list()).containsExactly("a.db");
    }

    @Test
    void pathsThatCannotBeOpenedAreNamed() {
        assertThatThrownBy(() -> Store.open(directory, OPTIONS)).hasMessageContaining("not a regular file");
        assertThatThrownBy(() -> Store.open(directory.resolve("no/a.db"), OPTIONS))
                .hasMessageEndingWith("a.db: no such file or directory");
        assertThatThrownBy(() -> Store.open(directory.resolve("a.db"), OPTIONS.withMode(Mode.READ_ONLY)))
                .hasMessageContaining("no such file");
        assertThat(directory).isEmptyDirectory();
    }
}
