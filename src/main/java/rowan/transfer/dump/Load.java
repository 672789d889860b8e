package rowan.transfer.dump;

import rowan.catalog.Catalog;
import rowan.engine.Connection;
import rowan.script.ScriptRunner;
import rowan.sql.Tokens;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * What every part of one script's translation needs.
 *
 * @param keepsBytes whether a {@link MysqldumpReader} reads the script, so that a string's own bytes are known
 */
record Load(Source source, ScriptRunner runner, Summary summary, boolean keepsBytes) {
    Connection connection() {
        return runner.connection();
    }

    Catalog catalog() {
        return connection().catalog();
    }

    void run(Tokens statement) {
        runner.execute(statement);
    }

    static RowanException refuse(String features, int token) {
        return new RowanException(SqlState.NOT_SUPPORTED, features + " are not supported").at(token);
    }
}
