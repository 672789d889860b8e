package rowan.lab;

import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import rowan.catalog.TableDef;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.Result;
import rowan.lab.InputLines.Line;
import rowan.script.Output;
import rowan.value.Cell;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueText;

/**
 * Runs Horadrim's operations on types and records, each as one SQL statement.
 *
 * <p>Changes are committed before the log tells of them, and the log is written before any later output.
 */
public final class Horadrim {
    /** The operations, spelt as their forms are. A form that ends in dots takes any number of further words. */
    private enum Operation {
        CREATE_TYPE("create type NAME FIELD_COUNT KEY_POSITION FIELD TYPE..."),
        DELETE_TYPE("delete type NAME"),
        LIST_TYPE("list type"),
        CREATE_RECORD("create record TYPE VALUE..."),
        UPDATE_RECORD("update record TYPE KEY VALUE..."),
        DELETE_RECORD("delete record TYPE KEY"),
        SEARCH_RECORD("search record TYPE KEY"),
        LIST_RECORD("list record TYPE"),
        FILTER_RECORD("filter record TYPE CONDITION...");

        private final String form;
        private final String title;
        private final int leastWords;

        Operation(String form) {
            this.form = form;
            title = Names.fold(name()).replace('_', ' ');
            leastWords = form.split(" ", -1).length;
        }

        static Operation of(List<String> words) {
            String title = String.join(" ", words.subList(0, Math.min(2, words.size())));
            for (Operation operation : values()) {
                if (operation.title.equalsIgnoreCase(title)) {
                    int extra = words.size() - operation.leastWords;
                    if (extra < 0 || (extra > 0 && !operation.form.endsWith("..."))) {
                        throw new RowanException(SqlState.SYNTAX_ERROR, "the form is " + operation.form);
                    }
                    return operation;
                }
            }
            List<String> titles =
                    Arrays.stream(values()).map(known -> known.title).toList();
            throw new RowanException(SqlState.SYNTAX_ERROR, "there is no operation " + ValueText.brief(title))
                    .withHint(Names.didYouMean(title, titles));
        }
    }

    /** The classes of SQLSTATE that blame the operation: its data, a constraint, a dependency, its form or a limit. */
    private static final Set<String> REFUSALS = Set.of("22", "23", "2B", "42", "54");
    /** An existing or missing type or key is an everyday outcome, which only the log tells. */
    private static final Set<SqlState> EVERYDAY =
            Set.of(SqlState.DUPLICATE_TABLE, SqlState.UNDEFINED_TABLE, SqlState.UNIQUE_VIOLATION);
    /** The order of text keys. */
    private static final Comparator<String> BY_CODE_POINT =
            Comparator.comparing(name -> name.getBytes(StandardCharsets.UTF_8), Arrays::compareUnsigned);

    private final Connection connection;
    private final Output out;
    private final Output log;
    private final Output err;

    Horadrim(Connection connection, OutputStream out, OutputStream log, OutputStream err) {
        this.connection = connection;
        this.log = new Output(log, connection::commit);
        this.out = new Output(out, this.log::flush);
        this.err = new Output(err, () -> {});
    }

    /**
     * Runs each line of the input, going on past those that fail. A fault of a file or the disk ends the run, and takes
     * back the operations that have not been logged.
     *
     * @param err is told what is wrong with each malformed line
     */
    public static void run(Database database, Reader input, OutputStream out, OutputStream log, OutputStream err) {
        try (Connection connection = database.connect()) {
            new Horadrim(connection, out, log, err).run(input);
        }
    }

    void run(Reader input) {
        connection.settings().set("use_indexes", "always");
        connection.setAutoCommit(false);
        InputLines lines = new InputLines(input);
        for (Line line = lines.next(); line != null; line = lines.next()) {
            log.println(HoradrimLog.row(line.text(), attempt(line)));
        }
        log.flush();
        out.flush();
    }

    private boolean attempt(Line line) {
        try {
            return perform(Operation.of(line.words()), line.words());
        } catch (RowanException e) {
            if (!REFUSALS.contains(e.state().code().substring(0, 2))) {
                throw e;
            }
            if (!EVERYDAY.contains(e.state())) {
                err.println(line.explain(e));
                err.flush();
            }
            return false;
        }
    }

    private boolean perform(Operation operation, List<String> words) {
        return switch (operation) {
            case CREATE_TYPE -> define(RecordType.create(words.get(2), words.get(3), words.get(4), from(words, 5)));
            case DELETE_TYPE -> define(type(words).drop());
            case LIST_TYPE -> listTypes();
            case CREATE_RECORD -> change(type(words).insert(from(words, 3)));
            case UPDATE_RECORD -> change(type(words).update(words.get(3), from(words, 4)));
            case DELETE_RECORD -> change(type(words).delete(words.get(3)));
            case SEARCH_RECORD -> print(type(words).search(words.get(3)));
            case LIST_RECORD -> print(type(words).list());
            case FILTER_RECORD -> print(type(words).filter(from(words, 3)));
        };
    }

    private static List<String> from(List<String> words, int first) {
        return words.subList(first, words.size());
    }

    private RecordType type(List<String> words) {
        TableDef table = connection.catalog().table(words.get(2));
        if (table == null) {
            throw new RowanException(SqlState.UNDEFINED_TABLE, "there is no type " + words.get(2));
        }
        RecordType type = RecordType.of(table);
        if (type == null) {
            throw new RowanException(SqlState.WRONG_OBJECT_TYPE, "table " + table.name() + " is not a type")
                    .withHint("a type has a key of one column, and only whole numbers and text");
        }
        return type;
    }

    private boolean define(String sql) {
        connection.execute(sql).close();
        return true;
    }

    private boolean change(String sql) {
        try (Result result = connection.execute(sql)) {
            return result.updateCount() > 0;
        }
    }

    private boolean listTypes() {
        List<String> names = connection.catalog().tables().stream()
                .filter(table -> RecordType.of(table) != null)
                .map(TableDef::name)
                .sorted(BY_CODE_POINT)
                .toList();
        names.forEach(this::printLine);
        return !names.isEmpty();
    }

    private boolean print(String query) {
        try (Result result = connection.execute(query)) {
            while (result.next()) {
                StringJoiner fields = new StringJoiner(" ");
                for (int i = 0; i < result.columns().size(); i++) {
                    Cell cell = result.cell(i);
                    fields.add(
                            cell.isNull()
                                    ? "NULL"
                                    : ValueText.of(
                                            result.columns().get(i).type().family(), cell));
                }
                printLine(fields.toString());
            }
            return result.rowsRead() > 0;
        }
    }

    /** SQL can store a line break, which must not make two records of one. */
    private void printLine(String text) {
        out.println(text.replace("\r", "\\r").replace("\n", "\\n"));
    }
}
