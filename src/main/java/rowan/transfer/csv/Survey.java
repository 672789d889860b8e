package rowan.transfer.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rowan.value.Type;

/** Answers what only the whole file can. The first question has it read; until then it costs nothing. */
final class Survey {
    private final CsvFile file;
    private final Layout layout;
    private final List<ColumnProfile> profiles = new ArrayList<>();

    Survey(CsvFile file, Layout layout) {
        this.file = file;
        this.layout = layout;
    }

    private ColumnProfile profile(int field) {
        if (profiles.isEmpty()) {
            read();
        }
        return profiles.get(field);
    }

    private void read() {
        for (int field = 0; field < layout.width(); field++) {
            profiles.add(new ColumnProfile());
        }
        try (DataRows rows = new DataRows(file, layout)) {
            while (rows.next()) {
                for (int field = 0; field < layout.width(); field++) {
                    String value = rows.value(field);
                    if (value != null) {
                        profiles.get(field).add(value, rows.isQuoted(field), rows.line(field));
                    }
                }
            }
        }
    }

    boolean isEmpty(int field) {
        return profile(field).isEmpty();
    }

    /** The type for a new column of this name. */
    Type type(int field, String name) {
        ColumnProfile profile = profile(field);
        String spoiler = profile.spoiler();
        if (spoiler != null) {
            file.notices.add("column " + name + " is text, because " + spoiler);
        }
        return isDottedCode(profile) ? Type.TEXT : profile.type();
    }

    /** Values such as 192.168.100.200 are numbers only where decimal commas are to be expected. */
    private boolean isDottedCode(ColumnProfile profile) {
        return Boolean.TRUE.equals(profile.decimalComma)
                && !profile.hasComma
                && !Boolean.TRUE.equals(file.options.decimalComma)
                && layout.dialect().separator != ';';
    }

    /** Whether a comma starts the fractions of a column, or null if nothing settles it. */
    @Nullable
    Boolean decimalComma(int field) {
        if (file.options.decimalComma != null) {
            return file.options.decimalComma;
        }
        ColumnProfile profile = profile(field);
        char separator = layout.dialect().separator;
        if (profile.decimalComma != null) {
            return profile.decimalComma;
        } else if (separator == ',' && !profile.hasComma) {
            return false;
        }
        Boolean elsewhere = agreed(other -> other.decimalComma);
        // Semicolons are what spreadsheets write where the comma is taken, so there 1.234 may be a thousand and more.
        boolean pointIsUsual = !profile.hasComma && separator != ';';
        return (elsewhere == null && pointIsUsual) ? Boolean.FALSE : elsewhere;
    }

    /** Whether the day comes before the month in a column, or null if nothing settles it. */
    @Nullable
    Boolean dayFirst(int field) {
        if (file.options.dayFirst != null) {
            return file.options.dayFirst;
        }
        Boolean own = profile(field).dayFirst;
        return own != null ? own : agreed(other -> other.dayFirst);
    }

    /** The convention that every column of numbers or dates shows, if it shows any. */
    private @Nullable Boolean agreed(Function<ColumnProfile, @Nullable Boolean> convention) {
        Boolean agreed = null;
        for (ColumnProfile profile : profiles) {
            Boolean shown = convention.apply(profile);
            if (shown != null && !profile.type().equals(Type.TEXT) && !isDottedCode(profile)) {
                if (agreed != null && !agreed.equals(shown)) {
                    return null;
                }
                agreed = shown;
            }
        }
        return agreed;
    }
}
