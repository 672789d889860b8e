package rowan.cli;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rowan.engine.Database;
import rowan.lab.Horadrim;
import rowan.script.TextInput;
import rowan.shell.UserFiles;
import rowan.storage.Store;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** {@code rowan horadrim}: opens the four files of a Horadrim run, and sees that none overwrites another. */
final class HoradrimCommand implements Subcommand {
    private static final String DATABASE = "--db";
    private static final String LOG = "--log";

    @Override
    public String name() {
        return "horadrim";
    }

    @Override
    public String usage() {
        return "INPUT OUTPUT [--db FILE] [--log FILE] [--encoding NAME]";
    }

    @Override
    public String summary() {
        return "run Horadrim's operations, by default on horadrim.db and horadrim-Log.csv";
    }

    @Override
    public int run(List<String> arguments, Streams streams) {
        SubcommandArguments given = new SubcommandArguments(arguments, List.of(DATABASE, LOG, Option.ENCODING.flag));
        List<String> files = given.operands(this, 2, 2);
        Path input = UserFiles.path(files.get(0));
        Path output = UserFiles.path(files.get(1));
        Path log = UserFiles.path(given.value(LOG, "horadrim-Log.csv"));
        String name = given.value(DATABASE, "horadrim.db");
        Charset encoding = given.encoding();
        // A mistyped INPUT must not leave a new database behind.
        UserFiles.requireReadable(input);
        try (Database database = UserFiles.database(name, StoreOptions.DEFAULT);
                InputStream in = UserFiles.open(input);
                OutputStream rows = append(log, input);
                OutputStream out = replace(output, input, log)) {
            Horadrim.run(database, new TextInput(in, encoding, streams::note), out, rows, streams.err());
            return Main.SUCCESS;
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot use " + e.getMessage(), e);
        }
    }

    private static OutputStream append(Path log, Path input) throws IOException {
        requireApart(log, "the log", input, "INPUT");
        if (Files.isRegularFile(log)) {
            endLastLine(log);
        }
        return new FileOutputStream(log.toFile(), true);
    }

    /** An editor may have saved the log with no final newline. */
    private static void endLastLine(Path log) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "rw")) {
            file.seek(Math.max(0, file.length() - 1));
            int last = file.read();
            if (last >= 0 && last != '\n') {
                file.write('\n');
            }
        }
    }

    private static OutputStream replace(Path output, Path input, Path log) throws IOException {
        requireApart(output, "OUTPUT", input, "INPUT");
        requireApart(output, "OUTPUT", log, "the log");
        return new FileOutputStream(output.toFile());
    }

    /** The other file exists. A device, such as a terminal, may well be both. */
    private static void requireApart(Path written, String role, Path other, String otherRole) throws IOException {
        if (Store.isOpen(written)) {
            throw new UsageException(role + " cannot be " + written + ", which is part of the database");
        }
        if (Files.isRegularFile(written) && Files.isSameFile(written, other)) {
            throw new UsageException(role + " cannot be " + written + ", which is " + otherRole);
        }
    }
}
