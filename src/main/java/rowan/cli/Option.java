package rowan.cli;

import java.util.ArrayList;
import java.util.List;
import rowan.value.Names;

/** The shell's options, in the order in which {@code --help} shows them. */
enum Option {
    COMMAND("-c", "SQL", "run these statements or dot commands, then exit; may be repeated"),
    FILE("-f", "FILE", "run this script, then exit; -c and -f run in the order given"),
    INIT("--init", "FILE", "run this script first, then go on as usual"),
    FORMAT("--format", "FORMAT", "table (the default), csv, tsv, json or markdown"),
    NO_HEADER("--no-header", "", "leave out the names of columns"),
    PAGE_SIZE("--page-size", "BYTES", "100 to 65536, for a new database (default 4096)"),
    BUFFER_PAGES("--buffer-pages", "N", "the size of the buffer pool (default 64 MB of pages)"),
    READ_ONLY("--read-only", "", "refuse every change; other read-only processes may share the file"),
    ANSI("--ansi", "", "\"text\" is always a name, and '5' may stand for a number"),
    FROM("--from", "SOURCE", "read scripts as those of sqlite, postgresql or mysql, whatever their headers say"),
    ENCODING("--encoding", "NAME", "read scripts and CSV files in this encoding, such as windows-1251"),
    KEEP_GOING("--keep-going", "", "go on after a statement fails"),
    HELP("--help", "", "show this help"),
    VERSION("--version", "", "show the version");

    final String flag;
    /** What its value is called; empty if it takes none. */
    final String value;

    final String summary;

    Option(String flag, String value, String summary) {
        this.flag = flag;
        this.value = value;
        this.summary = summary;
    }

    static Option named(String flag) {
        List<String> flags = new ArrayList<>();
        for (Option option : values()) {
            if (option.flag.equals(flag)) {
                return option;
            }
            flags.add(option.flag);
        }
        if (flag.equals("-h")) {
            return HELP;
        }
        String near = flag.length() > 2 ? Names.didYouMean(flag, flags) : null;
        throw new UsageException("there is no option " + flag + (near == null ? "" : "; " + near));
    }
}
