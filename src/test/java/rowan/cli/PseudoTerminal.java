package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.OS;

/** Shell commands on a real terminal of 60 columns and 12 rows, which {@code script}, a part of the system, provides. */
final class PseudoTerminal implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 30;

    private final Process process;
    private final StringBuilder received = new StringBuilder();
    private boolean ended;
    private int seen;

    /** {@code $ROWAN} is the launcher. The directory is both the working one and the home. */
    PseudoTerminal(Path directory, String commands) throws IOException {
        Files.writeString(directory.resolve("terminal.sh"), "stty cols 60 rows 12\n" + commands);
        // A build that runs in the background ignores SIGINT, and so would all that it starts.
        String line = "if env --default-signal=INT true 2>/dev/null;"
                + " then exec env --default-signal=INT sh terminal.sh; else exec sh terminal.sh; fi";
        ProcessBuilder builder = new ProcessBuilder(
                        OS.MAC.isCurrentOs()
                                ? List.of("script", "-q", "/dev/null", "sh", "-c", line)
                                : List.of("script", "-qec", line, "/dev/null"))
                .directory(directory.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("NO_COLOR", "ROWAN_HISTORY", "COLUMNS", "LINES"));
        builder.environment().put("ROWAN", Path.of("rowan").toAbsolutePath().toString());
        builder.environment().put("HOME", directory.toString());
        builder.environment().put("SHELL", "/bin/sh");
        builder.environment().put("TERM", "xterm");
        process = builder.start();
        Thread listener = new Thread(this::listen);
        listener.setDaemon(true);
        listener.start();
    }

    private void listen() {
        char[] buffer = new char[8192];
        try (Reader in = process.inputReader(StandardCharsets.UTF_8)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                receive(new String(buffer, 0, count), false);
            }
            receive("", true);
        } catch (IOException e) {
            receive(e.toString(), true);
        }
    }

    private synchronized void receive(String text, boolean isLast) {
        received.append(text);
        ended = isLast;
        notifyAll();
    }

    void type(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for the text, and returns what has been shown since the last wait, up to its end. */
    synchronized String await(String text) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!ended && !plain().substring(seen).contains(text) && System.nanoTime() < deadline) {
            wait(100);
        }
        String fresh = plain().substring(seen);
        assertThat(fresh).contains(text);
        int length = fresh.indexOf(text) + text.length();
        seen += length;
        return fresh.substring(0, length);
    }

    /** Types the keys, and returns what is shown up to the text and on to the next prompt. */
    String enter(String keys, String text) throws IOException, InterruptedException {
        type(keys);
        return await(text) + await("> ");
    }

    /** Waits for the end, and returns the exit status. */
    int finish() throws InterruptedException {
        int status = process.waitFor();
        synchronized (this) {
            while (!ended) {
                wait();
            }
        }
        return status;
    }

    /** All that has been sent to the terminal, with its escape sequences. */
    synchronized String raw() {
        return received.toString();
    }

    private String plain() {
        return raw().replaceAll("\033(\\[[0-9;?]*[a-zA-Z]|\\(B|[=>])|\r", "");
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
