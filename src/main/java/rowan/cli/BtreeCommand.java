package rowan.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import rowan.btree.Layout;
import rowan.lab.IndexFile;
import rowan.lab.KeyType;
import rowan.lab.MinibaseDriver;
import rowan.script.TextInput;
import rowan.shell.UserFiles;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** {@code rowan btree}: Minibase's B+ tree commands, on a tree in memory. */
final class BtreeCommand implements Subcommand {
    private static final String PAGE_SIZE = "--page-size";
    private static final String ORDER = "--order";

    @Override
    public String name() {
        return "btree";
    }

    @Override
    public String usage() {
        return "[FILE] [--page-size N] [--order N] [--encoding NAME]";
    }

    @Override
    public String summary() {
        return "run Minibase's B+ tree commands from FILE or standard input; ? lists them";
    }

    @Override
    public int run(List<String> arguments, Streams streams) {
        SubcommandArguments given = new SubcommandArguments(arguments, List.of(PAGE_SIZE, ORDER, Option.ENCODING.flag));
        List<String> files = given.operands(this, 0, 1);
        int pageSize = given.number(
                PAGE_SIZE, StoreOptions.MIN_PAGE_SIZE, StoreOptions.MAX_PAGE_SIZE, StoreOptions.DEFAULT.pageSize());
        int order = given.number(ORDER, Layout.LEAST_ORDER, Layout.GREATEST_ORDER, 0);
        Charset encoding = given.encoding();
        if (files.contains("?")) {
            streams.printOut(MinibaseDriver.HELP);
            return Main.SUCCESS;
        }
        try (InputStream in = files.isEmpty() ? streams.in() : UserFiles.open(UserFiles.path(files.get(0)));
                IndexFile<Integer> index = IndexFile.inMemory(KeyType.INT, pageSize, order)) {
            MinibaseDriver driver = new MinibaseDriver(index, streams.out(), streams.err());
            return driver.run(new TextInput(in, encoding, streams::note)) ? Main.SUCCESS : Main.FAILURE;
        } catch (IOException e) {
            throw new RowanException(SqlState.IO_ERROR, "cannot read " + e.getMessage(), e);
        }
    }
}
