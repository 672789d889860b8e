package rowan.explore;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import rowan.script.TextInput;

/**
 * A statement that the page offers with one click. A script lists its examples in comments:
 *
 * <pre>
 * -- example: Look up one key
 * -- select * from bird where id = 42;
 * </pre>
 */
public record Example(String title, String sql) {
    private static final String HEADING = "-- example:";
    private static final String COMMENT = "--";
    private static final int MOST_EXAMPLES = 100;

    /** An example ends at the first line that is no comment, or at the next example. */
    public static List<Example> read(InputStream script) throws IOException {
        // Running the script has told of any guess at its encoding.
        BufferedReader lines = new BufferedReader(new TextInput(script, null, guess -> {}));
        List<Example> examples = new ArrayList<>();
        String line = lines.readLine();
        while (line != null && examples.size() < MOST_EXAMPLES) {
            String heading = line;
            line = lines.readLine();
            if (heading.startsWith(HEADING)) {
                StringJoiner sql = new StringJoiner("\n");
                for (; line != null && line.startsWith(COMMENT) && !line.startsWith(HEADING); line = lines.readLine()) {
                    sql.add(line.replaceFirst("^-- ?", ""));
                }
                if (!sql.toString().isBlank()) {
                    examples.add(new Example(
                            heading.substring(HEADING.length()).strip(),
                            sql.toString().strip()));
                }
            }
        }
        return examples;
    }
}
