package rowan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rowan.cli.Outcome.success;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher builds. It runs in a checkout of its own, where Maven and Java are scripts of a line or two. */
@DisabledOnOs(OS.WINDOWS)
class LauncherBuildIT {
    @TempDir
    Path checkout;

    @TempDir
    Path tools;

    @BeforeEach
    void makeCheckout() throws IOException {
        Files.copy(Path.of("rowan"), checkout.resolve("rowan"));
        for (String directory : new String[] {"grammar", "src/main", "src/course"}) {
            Files.createDirectories(checkout.resolve(directory));
        }
        Files.createFile(checkout.resolve("pom.xml"));
        Files.writeString(checkout.resolve("src/main/Source.java"), "first\n");
        install("mvn", "echo chatter; cat src/main/* > target/rowan.jar 2>/dev/null; true");
        install("java", "while [ \"$1\" != -jar ]; do shift; done; cat \"$2\"");
    }

    private void install(String name, String commands) throws IOException {
        Files.writeString(tools.resolve(name), "#!/bin/sh\n" + commands + "\n");
        Files.setPosixFilePermissions(tools.resolve(name), PosixFilePermissions.fromString("rwx------"));
    }

    private Outcome launch() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh", checkout.resolve("rowan").toString())
                .redirectOutput(tools.resolve("out").toFile())
                .redirectError(tools.resolve("err").toFile());
        builder.environment().remove("JAVA_HOME");
        builder.environment().put("PATH", tools + ":" + System.getenv("PATH"));
        int status = builder.start().waitFor();
        return new Outcome(status, Files.readString(tools.resolve("out")), Files.readString(tools.resolve("err")));
    }

    /** Whatever changes next is newer than the jar, however coarse the file system's clock. */
    private void letTimePass() throws IOException {
        try (Stream<Path> files = Files.walk(checkout)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
            }
        }
    }

    private Outcome built(String out) throws IOException {
        return new Outcome(0, out, "rowan: building " + checkout.toRealPath() + "/target/rowan.jar\n");
    }

    @Test
    void theJarIsBuiltQuietlyWhenItIsMissingOrASourceHasChangedOrGone() throws Exception {
        assertThat(launch()).isEqualTo(built("first\n"));
        assertThat(launch()).isEqualTo(success("first\n"));

        letTimePass();
        Files.writeString(checkout.resolve("src/main/Source.java"), "second\n");
        assertThat(launch()).isEqualTo(built("second\n"));

        letTimePass();
        Files.delete(checkout.resolve("src/main/Source.java"));
        assertThat(launch()).isEqualTo(built(""));
    }

    @Test
    void aFailedBuildShowsItsLogAndNeverRunsTheOldJar() throws Exception {
        launch();
        letTimePass();
        Files.writeString(checkout.resolve("src/main/Source.java"), "broken\n");
        install("mvn", "echo 'Source.java does not compile'; exit 3");

        for (int attempt = 0; attempt < 2; attempt++) {
            Outcome outcome = launch();
            assertThat(outcome.status()).isEqualTo(1);
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err()).endsWith("Source.java does not compile\nrowan: the build failed\n");
        }
    }
}
