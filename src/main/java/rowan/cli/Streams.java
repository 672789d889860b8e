package rowan.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import rowan.script.Output;

/**
 * The standard streams, as bytes. {@code System.out} is of no use here: it encodes by the locale, and hides failures.
 *
 * @param isProcess whether these are the process's own, and so may be a terminal
 */
record Streams(InputStream in, OutputStream out, OutputStream err, boolean isProcess) {
    private static final int FIRST_JAVA_WITH_IS_TERMINAL = 22;

    static Streams ofProcess() {
        return new Streams(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                true);
    }

    void printOut(String line) {
        print(out, line);
    }

    void printErr(String line) {
        print(err, line);
    }

    void note(String text) {
        printErr("note: " + text);
    }

    private static void print(OutputStream stream, String line) {
        Output output = new Output(stream, () -> {});
        output.println(line);
        output.flush();
    }

    /** Whether standard error is a terminal that can erase a line. Java cannot tell, so this starts a process to ask. */
    boolean errIsScreen() {
        String type = System.getenv("TERM");
        if (!isProcess || type == null || type.startsWith("dumb")) {
            return false;
        }
        try {
            ProcessBuilder test = new ProcessBuilder("/bin/sh", "-c", "test -t 2");
            return test.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Whether both input and output are a terminal. From Java 22 there may be a console even when they are not. */
    @SuppressWarnings("SystemConsoleNull")
    boolean isTerminal() {
        Console console = isProcess ? System.console() : null;
        if (console == null || Runtime.version().feature() < FIRST_JAVA_WITH_IS_TERMINAL) {
            return console != null;
        }
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Console.isTerminal is missing", e);
        }
    }
}
