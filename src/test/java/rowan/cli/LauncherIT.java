package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.cli.Outcome.success;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the packaged jar, as real processes. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherIT {
    private static final Path LAUNCHER = Path.of("rowan").toAbsolutePath();

    @TempDir
    Path directory;

    /** The commands go through a file, so that this JVM's locale has no say in their bytes. */
    private Outcome shell(String commands) throws IOException, InterruptedException {
        Files.writeString(directory.resolve("test.sh"), commands);
        ProcessBuilder builder = new ProcessBuilder("sh", "test.sh")
                .directory(directory.toFile())
                .redirectOutput(directory.resolve("out").toFile())
                .redirectError(directory.resolve("err").toFile());
        builder.environment().put("ROWAN", LAUNCHER.toString());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        process.getOutputStream().close();
        int status = process.waitFor();
        return new Outcome(
                status, Files.readString(directory.resolve("out")), Files.readString(directory.resolve("err")));
    }

    @Test
    void itWorksThroughLinksInUtf8AndWithJavaOptions() throws Exception {
        assertThat(shell("""
                mkdir 'a b' && ln -s "$ROWAN" 'a b/first' && ln -s first 'a b/second'
                JAVA_OPTS='-Xmx64m -XX:+UseParallelGC' 'a b/second' é.db --no-header -c "select 'é日', length('é日')"
                ls é.db
                """)).isEqualTo(success("\"é日\" | 2\né.db\n"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theBareJarReadsUtf8ArgumentsUnderTheCLocale() throws Exception {
        assertThat(shell("java -jar \"${ROWAN%/*}/target/rowan.jar\" -c \"select 'é' as a\" --format csv"))
                .isEqualTo(success("a\né\n"));
    }

    @Test
    void aClosedPipeEndsAnEndlessQueryQuietly() throws Exception {
        assertThat(shell("\"$ROWAN\" --format csv -c 'select * from generate_series(1, 90000000000) s (n)' | head -2"))
                .isEqualTo(success("n\n1\n"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outputThatCannotBeWrittenIsAFailure() throws Exception {
        assertThat(shell("\"$ROWAN\" -c 'select 1' > /dev/full"))
                .isEqualTo(new Outcome(1, "", "rowan: cannot write the output: No space left on device\n"));
    }

    @Test
    void aKilledProcessKeepsWhatItAcknowledged() throws Exception {
        Process process = new ProcessBuilder(LAUNCHER.toString(), "k.db", "--no-header")
                .directory(directory.toFile())
                .start();
        try (Writer in = process.outputWriter(StandardCharsets.UTF_8);
                BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            in.write("create table t (a integer); insert into t values (1), (2); select 7;\n");
            in.flush();
            assertThat(out.readLine()).isEqualTo("7");
            assertThat(process.info().command()).get().asString().endsWith("java");
            assertThat(shell("\"$ROWAN\" k.db").err()).contains("55006");
            process.destroyForcibly().waitFor();
        } finally {
            process.destroyForcibly();
        }
        assertThat(shell("\"$ROWAN\" k.db --no-header -c 'select count(*) from t' -c .check"))
                .isEqualTo(success("2\nok\n"));
    }
}
