package rowan.shell;

import java.util.List;
import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

final class OpenCommand implements DotCommand {
    @Override
    public String name() {
        return ".open";
    }

    @Override
    public String usage() {
        return "[--read-only] FILE";
    }

    @Override
    public String summary() {
        return "close this database and open another";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        boolean readOnly = !arguments.isEmpty() && arguments.get(0).equals("--read-only");
        List<String> names = arguments.subList(readOnly ? 1 : 0, arguments.size());
        if (!names.isEmpty() && names.get(0).startsWith("--")) {
            throw misuse(".open has no option " + names.get(0));
        }
        requireCount(names, 1, 1);
        Connection old = shell.connection();
        if (old.inTransaction()) {
            throw new RowanException(SqlState.TRANSACTION_ACTIVE, "cannot open another database inside a transaction")
                    .withHint("commit or roll back first");
        }
        old.sync();
        boolean losesTables =
                old.database().file() == null && !old.catalog().tables().isEmpty();
        StoreOptions options = shell.storeOptions();
        // Opened before the old one is closed, so that a failure leaves the shell where it was.
        Database database =
                UserFiles.database(names.get(0), readOnly ? options.withMode(StoreOptions.Mode.READ_ONLY) : options);
        Connection connection = database.connect();
        connection.settings().copy(old.settings());
        shell.runner().setConnection(connection);
        old.database().close();
        if (losesTables) {
            shell.runner().notice("warning: the tables of the database in memory are gone");
        }
    }
}
