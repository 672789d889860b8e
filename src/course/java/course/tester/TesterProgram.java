package course.tester;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** Compiles someone's tester and runs it in this JVM, as {@code java} would. So its {@code System.exit} is Rowan's. */
public final class TesterProgram {
    private static final int SUCCESS = 0;
    private static final int FAILURE = 1;

    private TesterProgram() {}

    /** Returns the exit status, unless the tester ends the process itself. The compiler's errors go to {@code errors}. */
    public static int run(Path source, List<String> arguments, InputStream in, Writer errors) {
        if (!Files.isRegularFile(source)) {
            throw new RowanException(SqlState.UNDEFINED_FILE, "there is no file " + source);
        }
        // Asked before any class that mentions the compiler is loaded.
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new RowanException(SqlState.NOT_SUPPORTED, "this Java has no compiler")
                    .withHint("set JAVA_HOME to a JDK");
        }
        try {
            Path classes = Files.createTempDirectory("rowan-tester");
            List<String> declared;
            try {
                declared = TesterCompiler.compile(source, classes, errors);
            } finally {
                deleteAtExit(classes);
            }
            ClassLoader loader =
                    new URLClassLoader(new URL[] {classes.toUri().toURL()}, TesterProgram.class.getClassLoader());
            Method main = findMain(source, declared, loader);
            // A tester may start another JVM, to see what survives a restart.
            System.setProperty("java.class.path", System.getProperty("java.class.path") + File.pathSeparator + classes);
            Thread.currentThread().setContextClassLoader(loader);
            System.setIn(new LineInput(new BufferedInputStream(in)));
            int status = invoke(main, arguments);
            awaitOtherThreads();
            return status;
        } catch (IOException | ReflectiveOperationException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot run " + source + ": " + e, e);
        }
    }

    /** The JVM deletes these in reverse order, and after every shutdown hook. */
    private static void deleteAtExit(Path directory) throws IOException {
        try (Stream<Path> paths = Files.walk(directory)) {
            paths.forEach(path -> path.toFile().deleteOnExit());
        }
    }

    private static Method findMain(Path source, List<String> classNames, ClassLoader loader)
            throws ClassNotFoundException {
        Method found = null;
        for (String name : classNames) {
            Class<?> type = Class.forName(name, false, loader);
            if (type.getClassLoader() != loader) {
                throw new RowanException(SqlState.DUPLICATE_OBJECT, source + " declares " + name + ", as Rowan does")
                        .withHint("rename that class");
            }
            Method main = mainOf(type);
            if (main != null && (found == null || source.endsWith(type.getSimpleName() + ".java"))) {
                found = main;
            }
        }
        if (found == null) {
            throw new RowanException(
                    SqlState.UNDEFINED_FUNCTION, "no class in " + source + " has a public static void main(String[])");
        }
        return found;
    }

    private static @Nullable Method mainOf(Class<?> type) {
        try {
            Method main = type.getMethod("main", String[].class);
            return Modifier.isStatic(main.getModifiers()) ? main : null;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    /** What a tester throws is a fault in the user's own program, so it gets Java's usual stack trace. */
    private static int invoke(Method main, List<String> arguments) throws IllegalAccessException {
        try {
            main.setAccessible(true);
            main.invoke(null, (Object) arguments.toArray(new String[0]));
            return SUCCESS;
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, e.getCause());
            return FAILURE;
        }
    }

    private static void awaitOtherThreads() {
        for (Thread other = otherThread(); other != null; other = otherThread()) {
            try {
                other.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
        }
    }

    private static @Nullable Thread otherThread() {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!thread.isDaemon() && !thread.equals(Thread.currentThread())) {
                return thread;
            }
        }
        return null;
    }
}
