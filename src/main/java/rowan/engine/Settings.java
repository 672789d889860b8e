package rowan.engine;

import java.util.List;
import rowan.exec.Execution;
import rowan.plan.IndexUse;
import rowan.sql.Dialect;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The settings of one connection. A rollback does not undo them. */
public final class Settings {
    private static final long LEAST_MEMORY = 64 << 10;
    /** Longer waits are as good as endless, and would overflow as nanoseconds. */
    private static final long LONGEST_TIMEOUT = Integer.MAX_VALUE * 1000L;

    private boolean ansi;
    private boolean courseRules;
    private boolean foreignKeys = true;
    private IndexUse indexUse = IndexUse.AUTO;
    private long memoryBudget = Execution.defaultMemory();
    private long statementTimeout;
    private long busyTimeout = 5000;
    private boolean readOnly;
    private int generation;

    /** The defaults, which belong to no connection yet. */
    public Settings() {}

    public static List<String> names() {
        return Setting.labels();
    }

    /** Takes the value of every setting that outlasts a transaction. */
    public void copy(Settings other) {
        for (String name : names()) {
            if (Setting.named(name) != Setting.FOREIGN_KEYS) {
                set(name, other.get(name));
            }
        }
    }

    /** Sets one from text, as {@code set} does. */
    public void set(String name, String value) {
        Setting setting = Setting.named(name);
        switch (setting) {
            case ANSI -> setAnsi(setting.parseSwitch(value));
            case BUSY_TIMEOUT -> setBusyTimeout(setting.parseMillis(value));
            case MEMORY_BUDGET -> setMemoryBudget(setting.parseBytes(value));
            case READ_ONLY -> setReadOnly(setting.parseSwitch(value));
            case STATEMENT_TIMEOUT -> setStatementTimeout(setting.parseMillis(value));
            case USE_INDEXES -> setIndexUse(setting.parseIndexUse(value));
            case FOREIGN_KEYS ->
                throw new RowanException(SqlState.INVALID_ARGUMENT, "foreign_keys lasts for only one transaction")
                        .withHint("run the statement: set foreign_keys = off");
        }
    }

    /** The value of one as text, as {@code show} gives it. */
    public String get(String name) {
        return switch (Setting.named(name)) {
            case ANSI -> ansi ? "on" : "off";
            case BUSY_TIMEOUT -> Long.toString(busyTimeout);
            case FOREIGN_KEYS -> foreignKeys ? "on" : "off";
            case MEMORY_BUDGET -> Long.toString(memoryBudget);
            case READ_ONLY -> readOnly ? "on" : "off";
            case STATEMENT_TIMEOUT -> Long.toString(statementTimeout);
            case USE_INDEXES -> Names.fold(indexUse.name());
        };
    }

    /** Moves whenever plans made earlier must not be used again. */
    int generation() {
        return generation;
    }

    void outdatePlans() {
        generation++;
    }

    /** How the text of a statement is to be read. */
    public Dialect dialect() {
        if (courseRules) {
            return Dialect.COURSE;
        }
        return ansi ? Dialect.ANSI : Dialect.ROWAN;
    }

    public boolean ansi() {
        return ansi;
    }

    /** With it on, "text" is always a name, '5' may stand for a number, and a redundant index is allowed. */
    public void setAnsi(boolean on) {
        ansi = on;
        outdatePlans();
    }

    public boolean courseRules() {
        return courseRules;
    }

    /** The course API's rules: its spelling of values, compulsory keys, and textbook indexes that are always used. */
    public void setCourseRules(boolean on) {
        courseRules = on;
        setIndexUse(on ? IndexUse.ALWAYS : IndexUse.AUTO);
    }

    boolean foreignKeys() {
        return foreignKeys;
    }

    void setForeignKeys(boolean on) {
        foreignKeys = on;
        outdatePlans();
    }

    public IndexUse indexUse() {
        return indexUse;
    }

    public void setIndexUse(IndexUse use) {
        indexUse = use;
        outdatePlans();
    }

    public long memoryBudget() {
        return memoryBudget;
    }

    /** The bytes that one statement's sorts and hash tables may hold before they spill to temporary files. */
    public void setMemoryBudget(long bytes) {
        if (bytes < LEAST_MEMORY) {
            throw Setting.MEMORY_BUDGET.refuse(Long.toString(bytes), "at least " + LEAST_MEMORY + " bytes");
        }
        memoryBudget = bytes;
        outdatePlans();
    }

    public long statementTimeout() {
        return statementTimeout;
    }

    /** How long a statement may run; 0 for ever. */
    public void setStatementTimeout(long millis) {
        statementTimeout = timeout(Setting.STATEMENT_TIMEOUT, millis);
    }

    public long busyTimeout() {
        return busyTimeout;
    }

    /** How long a writer waits for another to finish. */
    public void setBusyTimeout(long millis) {
        busyTimeout = timeout(Setting.BUSY_TIMEOUT, millis);
    }

    private static long timeout(Setting setting, long millis) {
        if (millis < 0) {
            throw setting.refuse(Long.toString(millis), "0 or more");
        }
        return Math.min(millis, LONGEST_TIMEOUT);
    }

    public boolean readOnly() {
        return readOnly;
    }

    public void setReadOnly(boolean on) {
        readOnly = on;
    }
}
