package rowan.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one JVM measured. A child prints a line for each measurement, and its parent collects them. */
final class Measurements {
    static final int ROUNDS = Integer.getInteger("rounds", 3);

    /** Returns a checksum of its results. */
    interface Work {
        long run() throws Exception;
    }

    private final Map<String, List<Double>> values = new LinkedHashMap<>();
    private final Map<String, Long> checksums = new LinkedHashMap<>();

    /** Does the work, and prints its milliseconds unless this is a warm-up. */
    static void time(boolean counts, String name, Work work) throws Exception {
        long start = System.nanoTime();
        long checksum = work.run();
        if (counts) {
            print(name, (System.nanoTime() - start) / 1e6, checksum);
        }
    }

    static void print(String name, double value, long checksum) {
        System.out.println(name + "\t" + value + "\t" + checksum);
    }

    static Measurements inNewJvm(List<String> options, Class<?> main, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(java(), "-Drounds=" + ROUNDS));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        for (Object argument : arguments) {
            command.add(argument instanceof Enum<?> constant ? constant.name() : argument.toString());
        }
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Measurements measurements = new Measurements();
        try (BufferedReader lines = process.inputReader()) {
            lines.lines().map(line -> line.split("\t", -1)).forEach(measurements::add);
        }
        if (process.waitFor() != 0) {
            throw new IllegalStateException(main.getSimpleName() + " " + List.of(arguments) + " failed");
        }
        return measurements;
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    private void add(String[] fields) {
        values.computeIfAbsent(fields[0], name -> new ArrayList<>()).add(Double.parseDouble(fields[1]));
        checksums.merge(fields[0], Long.parseLong(fields[2]), (before, next) -> before * 31 + next);
    }

    List<String> names() {
        return List.copyOf(values.keySet());
    }

    long checksum(String name) {
        return checksums.get(name);
    }

    double median(String name) {
        return median(values.get(name));
    }

    static double median(List<Double> numbers) {
        List<Double> sorted = numbers.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
