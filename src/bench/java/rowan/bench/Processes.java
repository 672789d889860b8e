package rowan.bench;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole processes, start-up included: scripts against the {@code sqlite3} shell, and start-up against H2's. */
final class Processes {
    private static final int STARTS = 21;

    private Processes() {}

    static void pipedScripts() throws Exception {
        Report.heading("Milliseconds", "Rowan", "sqlite3", "Rowan's lead");
        piped("20,000 inserts with no `begin`", 20_000, false);
        piped("1,000,000 inserts in one transaction", 1_000_000, true);
    }

    private static void piped(String name, int rows, boolean transaction) throws Exception {
        List<Double> rowan = new ArrayList<>();
        List<Double> sqlite = new ArrayList<>();
        for (int round = 0; round < Measurements.ROUNDS; round++) {
            try (Scratch scratch = new Scratch()) {
                Path script = scratch.directory().resolve("script.sql");
                writeScript(script, rows, transaction);
                Path directory = scratch.directory();
                rowan.add(time(script, "" + rows, "./rowan", "--format", "csv", "--no-header", directory + "/r.db"));
                sqlite.add(time(script, "" + rows, "sqlite3", directory + "/s.db"));
            }
        }
        double ours = Measurements.median(rowan);
        double theirs = Measurements.median(sqlite);
        Report.row(name, ours, theirs, Report.times(theirs / ours));
    }

    private static void writeScript(Path script, int rows, boolean transaction) throws IOException {
        try (Writer out = Files.newBufferedWriter(script)) {
            out.write(Sql.definition("t") + ";\n" + (transaction ? "begin;\n" : ""));
            for (int id = 0; id < rows; id++) {
                out.write("insert into t values (" + id + ", " + Sql.scramble(id) % 100_000 + ", " + id % 1000 + ", '"
                        + Sql.word(id) + "', " + Sql.scramble(id) % 100_000 / 100.0 + ");\n");
            }
            out.write((transaction ? "commit;\n" : "") + "select count(*) from t;\n");
        }
    }

    static void startUp() throws Exception {
        String h2 = Path.of(Class.forName("org.h2.Driver")
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        try (Scratch scratch = new Scratch()) {
            Path script = Files.writeString(scratch.directory().resolve("one.sql"), "select 1;\n");
            String[] runScript = {
                Measurements.java(),
                "-cp",
                h2,
                "org.h2.tools.RunScript",
                "-url",
                "jdbc:h2:mem:",
                "-script",
                "" + script,
                "-showResults"
            };
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            for (int start = 0; start < STARTS; start++) {
                ours.add(time(script, "1", "./rowan", "-c", "select 1"));
                theirs.add(time(script, "--> 1", runScript));
            }
            Report.heading("Milliseconds", "Rowan", "H2's RunScript", "Rowan's lead");
            double rowan = Measurements.median(ours);
            Report.row(
                    "`select 1`",
                    rowan,
                    Measurements.median(theirs),
                    Report.times(Measurements.median(theirs) / rowan));
        }
    }

    private static double time(Path input, String expected, String... command) throws Exception {
        File output = input.resolveSibling("output").toFile();
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectInput(input.toFile())
                .redirectOutput(output)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", "-Xmx256m");
        long start = System.nanoTime();
        int status = builder.start().waitFor();
        double millis = (System.nanoTime() - start) / 1e6;
        if (status != 0 || !Files.readString(output.toPath()).contains(expected)) {
            throw new IllegalStateException(command[0] + " did not print " + expected);
        }
        return millis;
    }
}
