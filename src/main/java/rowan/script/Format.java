package rowan.script;

import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The ways to print a result. */
public enum Format {
    TABLE,
    LINE,
    CSV,
    TSV,
    JSON,
    MARKDOWN;

    public static Format named(String name) {
        for (Format format : values()) {
            if (Names.same(format.name(), name)) {
                return format;
            }
        }
        throw new RowanException(SqlState.INVALID_ARGUMENT, "there is no format named " + name)
                .withHint("the formats are " + choices());
    }

    /** All the names, as a usage line gives them. */
    public static String choices() {
        StringBuilder names = new StringBuilder();
        for (Format format : values()) {
            names.append(names.length() == 0 ? "" : "|").append(Names.fold(format.name()));
        }
        return names.toString();
    }

    /** CSV for spreadsheets. */
    public static ResultPrinter excelPrinter(boolean header) {
        return new ExcelPrinter(header);
    }

    public ResultPrinter printer(boolean header) {
        return switch (this) {
            case TABLE -> new TablePrinter(header);
            case LINE -> new RecordPrinter();
            case CSV -> new CsvPrinter(header);
            case TSV -> new TsvPrinter(header);
            case JSON -> new JsonPrinter();
            case MARKDOWN -> new MarkdownPrinter(header);
        };
    }
}
