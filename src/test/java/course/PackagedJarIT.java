package course;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Testers and the packaged jar, in JVMs of their own. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PackagedJarIT {
    private static final String JAR =
            Path.of("target/rowan.jar").toAbsolutePath().toString();
    private static final Path RESOURCES = Path.of("src/test/resources/course").toAbsolutePath();

    @TempDir
    Path directory;

    private record Outcome(int status, String out, String err) {}

    private Outcome java(String input, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + Files.createDirectories(directory.resolve("tmp"))));
        command.addAll(List.of(arguments));
        int status = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectInput(write("in", input).toFile())
                .redirectOutput(directory.resolve("out").toFile())
                .redirectError(directory.resolve("err").toFile())
                .start()
                .waitFor();
        assertThat(directory.resolve("tmp")).isEmptyDirectory();
        return new Outcome(
                status, Files.readString(directory.resolve("out")), Files.readString(directory.resolve("err")));
    }

    private Path write(String name, String text) throws IOException {
        Path file = directory.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** Returns a class path on which these classes come before the jar's. */
    private String compile(Path sources) throws IOException {
        String classes = directory.resolve("classes").toString();
        List<String> arguments = new ArrayList<>(List.of("-cp", JAR, "-d", classes));
        try (Stream<Path> files = Files.walk(sources)) {
            files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])))
                .isZero();
        return classes + File.pathSeparator + JAR;
    }

    private void runRestartTester(String classPath) throws Exception {
        assertThat(java("", "-cp", classPath, "RestartTester", "db")).isEqualTo(new Outcome(0, "created\n", ""));
        assertThat(java("", "-cp", classPath, "RestartTester", "db"))
                .isEqualTo(new Outcome(0, "250 [[1, one, true], [2, two, true]] 1 [[two]] [[one]] 1\n", ""));
    }

    @Test
    void aTesterThatJustReturnsLeavesItsDataForTheNextRunAndForTheShell() throws Exception {
        runRestartTester(compile(RESOURCES.resolve("RestartTester.java")));
        assertThat(java("insert into t values (3, 'three', null);\n.check\n", "-jar", JAR, "db"))
                .isEqualTo(new Outcome(0, "ok\n", ""));
        Outcome loop =
                java("select name from t where id > 2; drop table lost; quit;", "-cp", JAR, "Database", "db", "9", "1");
        assertThat(loop.out()).isEqualTo("name\n-------\n\"three\"\nSUCCESS\nERROR\n");
        assertThat(loop.err()).contains("table lost does not exist");
        assertThat(loop.status()).isZero();
        assertThat(java("", "-cp", JAR, "Database", "db", "big", "1").status()).isEqualTo(2);
    }

    @Test
    void aGradersOwnAbstractClassesInterfacesAndRecordsMayReplaceOurs() throws Exception {
        String classPath = compile(RESOURCES);
        runRestartTester(classPath);
        assertThat(java("", "-cp", classPath, "rowan.cli.Main", "course-test").out())
                .endsWith("28 of 28 checks passed\n");
    }

    @Test
    void ourOwnTesterPasses() throws Exception {
        Outcome outcome = java("", "-jar", JAR, "course-test");
        assertThat(outcome.out()).endsWith("28 of 28 checks passed\n").hasLineCount(29);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isZero();
    }

    @Test
    void courseTestPassesOnArgumentsAnswersAndTheExitStatus() throws Exception {
        write("src/parsers/DDLParser.java", "package parsers; public class DDLParser { a stub }");
        write("src/testers/Ask.java", """
                package testers;
                class Ask {
                    static String line() {
                        try (var scanner = new java.util.Scanner(System.in)) { return scanner.nextLine(); }
                    }
                }""");
        write("src/testers/Phase (1).java", """
                package testers;
                public class Phase {
                    public static void main(String[] args) {
                        System.out.println(parsers.DDLParser.parseDDLStatement("drop table t"));
                        System.out.println(storagemanager.AStorageManager.createStorageManager());
                        System.out.println(catalog.ACatalog.getCatalog());
                        System.out.println(String.join("|", args) + Ask.line() + Ask.line() + Ask.line());
                        System.exit(7);
                    }
                }""");
        String noDatabase = "error 08003: no database is open (call ACatalog.createCatalog first)\n";
        assertThat(java("y\r\nn\ny", "-jar", JAR, "course-test", "src/testers/Phase (1).java", "--help", "a b"))
                .isEqualTo(new Outcome(7, "false\nnull\nnull\n--help|a byny\n", noDatabase.repeat(2)));
    }

    @Test
    void courseTestFailsOnATesterThatThrowsOrDoesNotCompile() throws Exception {
        write(
                "T.java",
                "class T { public static void main(String[] a) { Database.main(a); throw new Error(\"boom\"); } }");
        Outcome threw = java("select 1 as a;", "-jar", JAR, "course-test", "T.java", "db", "120", "1");
        assertThat(threw.out()).isEqualTo("a\n-\n1\nSUCCESS\n");
        assertThat(threw.err()).contains("boom", "T.main(T.java:1)");
        assertThat(threw.status()).isEqualTo(1);

        write("T.java", "class T { int i = missing; }");
        Outcome broken = java("", "-jar", JAR, "course-test", "T.java");
        assertThat(broken.err()).contains("T.java:1", "missing", "T.java does not compile");
        assertThat(broken.status()).isEqualTo(1);
    }

    @Test
    void theLibraryClaimsNoneOfTheCoursesPackages() throws IOException {
        try (JarFile library = new JarFile("target/rowan-" + rowan.engine.Database.version() + ".jar")) {
            assertThat(library.stream().map(ZipEntry::getName))
                    .contains("rowan/engine/Database.class")
                    .allMatch(name -> name.startsWith("rowan/") || name.startsWith("META-INF/"));
        }
    }
}
