package rowan.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rowan.engine.Database;

/** The samples that are programs, run as the manual says. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LabSamplesIT {
    private static final String EXPERIMENTS = absolute("sample-dbs/ratings/run");

    @TempDir
    Path directory;

    private static String absolute(String path) {
        return Path.of(path).toAbsolutePath().toString();
    }

    private String run(int status, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(directory.resolve("ratings-results").resolve(file));
    }

    @Test
    void theIndexFileSampleRunsOnTheLibraryAlone() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String library = absolute("target/rowan-" + Database.version() + ".jar");
        assertThat(run(0, java, "-cp", library, absolute("sample-dbs/IndexFileSample.java")))
                .contains("\"robin:[(1,1),(1,3)]\"", "deleting owl (1,6)\n", "deleting swift (1,5)\n")
                .doesNotContain("deleting jay");
    }

    @Test
    void theExperimentsReturnTheRightTitlesAndStopAtTheUpperBound() throws Exception {
        String report = run(0, EXPERIMENTS, "--rows", "3000");
        assertThat(report).contains("3000 synthetic rows", "== Experiment 5, 500-byte blocks");
        List<String> wanted = lines("synthetic.tsv").stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(row -> Math.abs(Double.parseDouble(row[1]) - 8) <= 1)
                .map(row -> row[0])
                .toList();
        assertThat(report).contains("titles returned: " + wanted.size() + "\n");
        for (String size : List.of("100", "500")) {
            List<String> log = lines(size + "/experiment4.log");
            assertThat(log).filteredOn(line -> line.startsWith("tt")).hasSameElementsAs(wanted);
            assertThat(log)
                    .filteredOn(line -> line.contains("read leaf"))
                    .anyMatch(line -> line.contains("9.0:"))
                    .noneMatch(line -> line.contains("9.4:"));
        }
    }

    @Test
    void theExperimentsTakeAGzippedFileOfAnyName() throws Exception {
        String name = "it's \"my\" ratings.tsv.gz";
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(directory.resolve(name)))) {
            String rows = "tconst\taverageRating\tnumVotes\ntt1\t6.0\t5\ntt2\t7.0\t6\ntt3\t8.0\t7\ntt4\t9.1\t8\n";
            out.write(rows.getBytes(StandardCharsets.UTF_8));
        }
        assertThat(run(0, EXPERIMENTS, name))
                .doesNotContain("synthetic")
                .contains("titles returned: 1\n", "titles returned: 2\n", "[6.0 | 8.0 | 9.1]")
                .contains("index nodes accessed: 2\n", "data blocks accessed: 1\n")
                .contains("nodes of by_rating merged: 1\n");
    }

    /** The real run takes a minute, so a launcher that only prints its arguments stands in. */
    @Test
    void theExperimentsAskForAllTheRowsByDefault() throws Exception {
        Path script =
                Files.createDirectories(directory.resolve("sample-dbs/ratings")).resolve("run");
        Files.copy(Path.of(EXPERIMENTS), script);
        Path launcher = Files.writeString(directory.resolve("rowan"), "#!/bin/sh\necho \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        assertThat(run(0, "sh", script.toString())).contains("1070318 synthetic rows");
        assertThat(lines("synthetic.tsv").get(0)).endsWith("from synthetic limit 1070318");
    }

    @Test
    void theExperimentsLeaveADirectoryOfOtherFilesAlone() throws Exception {
        Files.writeString(directory.resolve("synthetic.tsv"), "mine");
        assertThat(run(1, EXPERIMENTS, "--out", ".")).contains("holds other files");
        assertThat(directory.resolve("synthetic.tsv")).hasContent("mine");
    }
}
