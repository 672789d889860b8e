package rowan.script;

/** A source of statements and commands, read one at a time. */
public interface Script {
    /** Runs the next one, or returns false at the end. After throwing, it can go on with the one that follows. */
    boolean runNext(ScriptRunner runner);
}
