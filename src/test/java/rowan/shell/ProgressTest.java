package rowan.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class ProgressTest {
    private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();

    private String shown() {
        return terminal.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theLineTellsHowFarAFileIsReadAndIsErasedBeforeOutput(@TempDir Path directory) throws Exception {
        Path file = Files.write(directory.resolve("big.sql"), new byte[400_000]);
        Progress progress = new Progress(terminal, () -> true, 5);

        try (InputStream bytes = new FileInputStream(file.toFile());
                InputStream in = progress.watch(bytes, file.toString())) {
            in.readNBytes(100_000);
            while (!shown().contains("reading big.sql: 25% of 0.4 MB")) {
                Thread.sleep(1);
            }
            progress.guard(terminal).write("result\n".getBytes(StandardCharsets.UTF_8));
        }

        assertThat(shown().replaceAll("\r\033\\[Kreading[^\r\n]* s", "")).matches("\r\033\\[Kresult\n(\r\033\\[K)?");
    }

    @Test
    void nothingIsShownAwayFromATerminal() throws IOException, InterruptedException {
        CompletableFuture<Thread> asker = new CompletableFuture<>();
        Progress progress = new Progress(terminal, () -> !asker.complete(Thread.currentThread()), 5);

        try (InputStream in = progress.watch(new ByteArrayInputStream(new byte[10]), "big.sql")) {
            in.read();
            asker.join().join();
        }

        assertThat(shown()).isEmpty();
    }
}
