package rowan.transfer.dump;

import rowan.engine.Connection;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * A script's {@code begin} and {@code commit}, and its switch for foreign keys. While those are off, everything is one
 * transaction that ends by checking them, so the script's own transactions are savepoints within it.
 */
final class Transactions {
    private static final String SAVEPOINT = "the script's transaction";

    private final Connection connection;
    /** The script began a real transaction, while foreign keys were on. */
    private boolean ownsTransaction;

    private boolean inSavepoint;
    /** Foreign keys were turned on inside the savepoint, which must end first. */
    private boolean checksAfterSavepoint;

    Transactions(Load load, boolean hasBegun) {
        ownsTransaction = hasBegun;
        connection = load.connection();
    }

    void setForeignKeys(boolean on) {
        checksAfterSavepoint = on && inSavepoint;
        if (!checksAfterSavepoint) {
            connection.setForeignKeys(on);
        }
    }

    void run(Draft draft) {
        boolean begins = draft.is(0, "begin") || draft.is(0, "start");
        boolean undoes = draft.is(0, "rollback");
        if (draft.find(0, draft.count(), "to") >= 0) {
            connection.execute(draft.tokens());
        } else if (begins) {
            begin();
        } else if (inSavepoint) {
            endSavepoint(undoes);
        } else if (undoes && !connection.inTransaction()) {
            throw new RowanException(SqlState.NO_TRANSACTION, "there is no transaction to roll back")
                    .withHint("each statement commits by itself unless it follows begin");
        } else if (undoes) {
            connection.rollback();
        } else if (connection.foreignKeys() || ownsTransaction) {
            connection.commit();
        }
        ownsTransaction &= connection.inTransaction();
    }

    private void begin() {
        if (connection.foreignKeys()) {
            ownsTransaction |= !connection.inTransaction();
            connection.begin();
        } else if (!inSavepoint) {
            connection.savepoint(SAVEPOINT);
            inSavepoint = true;
        }
    }

    private void endSavepoint(boolean undoes) {
        inSavepoint = false;
        if (undoes) {
            connection.rollbackTo(SAVEPOINT);
        }
        connection.release(SAVEPOINT);
        if (checksAfterSavepoint) {
            setForeignKeys(true);
        }
    }

    /** A dump that was cut short must not pass for a whole one. */
    void finish() {
        if (inSavepoint) {
            endSavepoint(true);
            throw new RowanException(
                            SqlState.TRANSACTION_ACTIVE, "the script ends inside a transaction, which was rolled back")
                    .withHint("it has a begin with no commit, so it may have been cut short");
        }
    }
}
