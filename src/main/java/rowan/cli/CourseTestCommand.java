package rowan.cli;

import course.tester.SelfTest;
import course.tester.TesterProgram;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** {@code rowan course-test}: runs a program that is written against the course API. */
final class CourseTestCommand implements Subcommand {
    @Override
    public String name() {
        return "course-test";
    }

    @Override
    public String usage() {
        return "[TESTER.java [ARGS...]]";
    }

    @Override
    public String summary() {
        return "compile and run a tester against the course API; with none, run Rowan's own";
    }

    @Override
    public int run(List<String> arguments, Streams streams) {
        if (arguments.isEmpty()) {
            return SelfTest.run(streams::printOut) ? Main.SUCCESS : Main.FAILURE;
        }
        String tester = arguments.get(0);
        if (!tester.endsWith(".java")) {
            throw new UsageException(name() + " needs a .java file, not " + tester);
        }
        return TesterProgram.run(
                Path.of(tester),
                arguments.subList(1, arguments.size()),
                streams.in(),
                new OutputStreamWriter(streams.err(), StandardCharsets.UTF_8));
    }
}
