package rowan.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    @Test
    void theEmbeddingExampleRunsAsWritten(@TempDir Path directory) throws Exception {
        String readme = Files.readString(Path.of("README.md"));
        int start = readme.indexOf("```java", readme.indexOf("## Embedding")) + "```java".length();
        Files.writeString(
                directory.resolve("Example.java"),
                "import java.sql.*; class Example { public static void main(String[] args) throws Exception {"
                        + readme.substring(start, readme.indexOf("```", start)) + "}}");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Example.java")
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualToIgnoringNewLines("1 waxwing");
        assertThat(java.waitFor()).isZero();
    }
}
