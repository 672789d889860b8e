package rowan.shell;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import rowan.storage.Store;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** {@code .output}, and {@code .once}, which is the same for one result. */
final class OutputCommand implements DotCommand {
    private final boolean once;

    OutputCommand(boolean once) {
        this.once = once;
    }

    @Override
    public String name() {
        return once ? ".once" : ".output";
    }

    @Override
    public String usage() {
        return once ? "FILE" : "[FILE]";
    }

    @Override
    public String summary() {
        return once ? "write the next result to a file" : "write results to a file, or with none to standard output";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        if (!arguments.isEmpty() && arguments.get(0).startsWith("-")) {
            throw misuse(name() + " has no option " + arguments.get(0));
        }
        requireCount(arguments, once ? 1 : 0, 1);
        // First, since the file that is being written may be named again.
        shell.runner().endRedirection();
        if (arguments.isEmpty() || arguments.get(0).equals("stdout")) {
            return;
        }
        String name = arguments.get(0);
        if (name.startsWith("|")) {
            throw new RowanException(SqlState.NOT_SUPPORTED, name() + " cannot run a command")
                    .withHint("pipe rowan's own output, as in rowan -c SQL | less");
        }
        Path file = UserFiles.path(name);
        try {
            refuseToDestroy(shell, file);
            shell.runner().redirect(new FileOutputStream(file.toFile()), name, once);
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot write " + e.getMessage(), e);
        }
    }

    private static void refuseToDestroy(Shell shell, Path file) throws IOException {
        if (Store.isOpen(file)) {
            throw new RowanException(SqlState.IN_USE, file + " is part of an open database");
        } else if (!Files.isRegularFile(file)) {
            return;
        } else if (Store.isDatabase(file)) {
            throw new RowanException(SqlState.DUPLICATE_FILE, file + " is a database, and is not overwritten");
        }
        for (Path script : shell.runningFiles()) {
            if (Files.exists(script) && Files.isSameFile(script, file)) {
                throw new RowanException(SqlState.IN_USE, file + " is a script that is running");
            }
        }
    }
}
