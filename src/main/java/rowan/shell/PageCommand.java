package rowan.shell;

import java.util.List;
import rowan.inspect.Anatomy;
import rowan.inspect.Owners;
import rowan.inspect.PageImage;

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
                .read(now -> Anatomy.of(
                        PageImage.read(now.pager(), page),
                        Owners.find(now.pager()).of(page)))
                .lines()
                .forEach(shell.out()::println);
    }
}
