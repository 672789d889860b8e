package rowan.jdbc;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import rowan.engine.Settings;
import rowan.storage.StoreOptions;
import rowan.value.Cell;
import rowan.value.Family;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;
import rowan.value.ValueParser;

/**
 * A URL and its properties, taken apart.
 *
 * @param location a path, or {@code :memory:} and perhaps a name
 * @param parameters by their labels; one in the URL overrides a property
 */
record Address(String location, Map<String, String> parameters) {
    private static final String PREFIX = "jdbc:rowan:";
    private static final String MEMORY = ":memory:";
    private static final String FORMS = "write jdbc:rowan:PATH, jdbc:rowan::memory: or jdbc:rowan::memory:NAME";

    /** All that a URL can set. Those that are settings are read just as {@code set} reads them. */
    enum Parameter {
        ANSI(true, "whether \"text\" is always a name and '5' may stand for a number; on by default"),
        BUSY_TIMEOUT(true, "how many milliseconds a writer waits for another"),
        CACHE_MB(false, "the size of the buffer pool in megabytes"),
        DISCARD(false, "whether a named database in memory goes when its last connection closes"),
        MEMORY_BUDGET(true, "the memory for one statement's sorts and hash tables, such as 64MB"),
        PAGE_SIZE(false, "the bytes in each page of a new database"),
        READ_ONLY(true, "whether writing is refused"),
        STATEMENT_TIMEOUT(true, "how many milliseconds a statement may run"),
        USE_INDEXES(true, "auto, always or never");

        final boolean isSetting;
        final String description;

        Parameter(boolean isSetting, String description) {
            this.isSetting = isSetting;
            this.description = description;
        }

        String label() {
            return Names.fold(name());
        }
    }

    static boolean isRowan(String url) {
        return url.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    static Address parse(String url, @Nullable Properties properties) {
        int mark = url.indexOf('?');
        String base = mark < 0 ? url : url.substring(0, mark);
        String location = isRowan(base) ? base.substring(PREFIX.length()) : "";
        if (location.isBlank() || (location.startsWith(":") && !location.startsWith(MEMORY))) {
            throw new RowanException(SqlState.CANNOT_CONNECT, "the URL " + base + " names no database").withHint(FORMS);
        }
        if (location.startsWith(MEMORY) && (location.contains(";") || location.contains("="))) {
            throw new RowanException(SqlState.CANNOT_CONNECT, "a database in memory cannot have ; or = in its name")
                    .withHint("parameters follow a ?, with & between them");
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        if (properties != null) {
            // The first loop alone sees the defaults, and the second alone sees values that are not strings.
            for (String name : properties.stringPropertyNames()) {
                put(parameters, name, properties.getProperty(name));
            }
            for (Map.Entry<Object, Object> entry : properties.entrySet()) {
                put(parameters, entry.getKey().toString(), entry.getValue().toString());
            }
        }
        if (mark >= 0) {
            for (String pair : url.substring(mark + 1).split("&", -1)) {
                int equals = pair.indexOf('=');
                if (!pair.isEmpty()) {
                    put(
                            parameters,
                            equals < 0 ? pair : pair.substring(0, equals),
                            equals < 0 ? "" : pair.substring(equals + 1));
                }
            }
        }
        return new Address(location, parameters);
    }

    private static void put(Map<String, String> parameters, String name, String value) {
        String label = Names.fold(name);
        if (label.equals("user") || label.equals("password")) {
            return;
        }
        List<String> labels = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            labels.add(parameter.label());
        }
        if (!labels.contains(label)) {
            String near = Names.didYouMean(name, labels);
            throw new RowanException(SqlState.CANNOT_CONNECT, "there is no connection parameter named " + name)
                    .withHint(near != null ? near : "the parameters are " + String.join(", ", labels));
        }
        if (value.isEmpty()) {
            throw new RowanException(SqlState.INVALID_ARGUMENT, "the parameter " + name + " has no value");
        }
        parameters.put(label, value);
    }

    /** The name of a database in memory, which is empty for a private one; null for a file. */
    @Nullable
    String memoryName() {
        return location.startsWith(MEMORY) ? location.substring(MEMORY.length()) : null;
    }

    Path path() {
        try {
            return Path.of(location);
        } catch (InvalidPathException e) {
            throw new RowanException(SqlState.CANNOT_CONNECT, "the URL's path is not valid: " + e.getMessage(), e);
        }
    }

    boolean isOn(Parameter parameter) {
        String text = parameters.get(parameter.label());
        try {
            return text != null
                    && ValueParser.parse(Family.BOOLEAN, text, new Cell()).isTrue();
        } catch (RowanException e) {
            throw refuse(parameter, "true or false");
        }
    }

    StoreOptions storeOptions() {
        StoreOptions options = StoreOptions.DEFAULT;
        if (parameters.containsKey(Parameter.PAGE_SIZE.label())) {
            options = options.withPageSize(
                    number(Parameter.PAGE_SIZE, StoreOptions.MIN_PAGE_SIZE, StoreOptions.MAX_PAGE_SIZE));
        }
        if (parameters.containsKey(Parameter.CACHE_MB.label())) {
            options = options.withPoolBytes((long) number(Parameter.CACHE_MB, 1, Integer.MAX_VALUE) << 20);
        }
        return memoryName() == null && isOn(Parameter.READ_ONLY)
                ? options.withMode(StoreOptions.Mode.READ_ONLY)
                : options;
    }

    private int number(Parameter parameter, int least, int most) {
        String expected = "a whole number from " + least + " to " + most;
        int number;
        try {
            number = Integer.parseInt(parameters.get(parameter.label()));
        } catch (NumberFormatException e) {
            throw refuse(parameter, expected);
        }
        if (number < least || number > most) {
            throw refuse(parameter, expected);
        }
        return number;
    }

    private RowanException refuse(Parameter parameter, String expected) {
        String label = parameter.label();
        return new RowanException(
                SqlState.INVALID_ARGUMENT, label + " must be " + expected + ", not " + parameters.get(label));
    }

    void applyTo(Settings settings) {
        settings.setAnsi(true);
        for (Parameter parameter : Parameter.values()) {
            String value = parameters.get(parameter.label());
            if (value != null && parameter.isSetting) {
                settings.set(parameter.label(), value);
            }
        }
    }

    /** The URL without its parameters, which may hold a password. */
    String url() {
        return PREFIX + location;
    }
}
