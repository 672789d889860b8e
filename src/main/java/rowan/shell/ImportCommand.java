package rowan.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rowan.transfer.csv.CsvImport;
import rowan.transfer.csv.ImportOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

final class ImportCommand implements DotCommand {
    @Override
    public String name() {
        return ".import";
    }

    @Override
    public String usage() {
        return "FILE TABLE [OPTION...]";
    }

    @Override
    public String summary() {
        return "load a CSV or TSV file into a table, which is created if need be";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        ImportOptions options = new ImportOptions(arguments, shell.encoding());
        requireCount(options.operands(), 2, 2);
        Path file = UserFiles.path(options.operands().get(0));
        try (InputStream in = UserFiles.open(file)) {
            if (Files.isRegularFile(file)) {
                load(shell, file, options);
            } else {
                loadCopy(shell, in, options);
            }
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot read " + e.getMessage(), e);
        }
    }

    /** A pipe can be read only once. */
    private static void loadCopy(Shell shell, InputStream pipe, ImportOptions options) throws IOException {
        Path copy = Files.createTempFile("rowan-import", null);
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                shell.runner().syncingOnStall(pipe).transferTo(out);
            }
            load(shell, copy, options);
        } finally {
            Files.delete(copy);
        }
    }

    private static void load(Shell shell, Path file, ImportOptions options) {
        String name = options.operands().get(0);
        String table = options.operands().get(1);
        CsvImport.Listener listener = new CsvImport.Listener() {
            @Override
            public InputStream watch(InputStream bytes) {
                return shell.progress().watch(bytes, name);
            }

            @Override
            public void checkCanceled() {
                shell.runner().checkInterrupt();
            }

            @Override
            public void notice(String text) {
                shell.note(name, text);
            }
        };
        CsvImport.Outcome outcome = new CsvImport(shell.connection(), file, name, options, listener).into(table);
        String target = outcome.definition().isEmpty() ? table : "the new table " + table + " " + outcome.definition();
        shell.runner().status(outcome.rows() + (outcome.rows() == 1 ? " row" : " rows") + " imported into " + target);
    }
}
