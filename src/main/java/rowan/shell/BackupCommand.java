package rowan.shell;

import java.nio.file.Path;
import java.util.List;
import rowan.value.RowanException;
import rowan.value.SqlState;

final class BackupCommand implements DotCommand {
    @Override
    public String name() {
        return ".backup";
    }

    @Override
    public String usage() {
        return "FILE";
    }

    @Override
    public String summary() {
        return "copy the database to a new file";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 1, 1);
        Path target = UserFiles.path(arguments.get(0));
        shell.connection().sync();
        shell.connection().read(snapshot -> {
            if (snapshot.pager().hasChanges()) {
                throw new RowanException(
                                SqlState.TRANSACTION_ACTIVE, "the backup would lack the open transaction's changes")
                        .withHint("commit or roll back first");
            }
            snapshot.pager().backup(target);
            return target;
        });
    }
}
