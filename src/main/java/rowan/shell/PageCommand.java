package rowan.shell;

import java.util.List;
import rowan.inspect.Anatomy;
import rowan.inspect.Owners;

final class PageCommand implements DotCommand {

    @Override
    public String name() {
        return ".page";
    }

    @Override
    public String usage() {
        return "N";
    }

    @Override
    public String summary() {
        return "decode a page";
    }

    @Override
    public void run(Shell shell, List<String> arguments) {
        requireCount(arguments, 1, 1);
        int page = wholeNumber(arguments.get(0), 0);
        // Pages get their checksums as they are committed.
        shell.connection().sync();
        shell.connection()
                .read(now -> Anatomy.of(now.pager(), Owners.find(now.pager()), page))
                .lines()
                .forEach(shell.out()::println);
    }
}
