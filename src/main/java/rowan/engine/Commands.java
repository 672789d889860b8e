package rowan.engine;

import java.util.List;
import rowan.sql.ast.Name;
import rowan.sql.ast.Statement;
import rowan.sql.ast.TableName;
import rowan.storage.Pager;
import rowan.storage.Store;
import rowan.value.Names;
import rowan.value.RowanException;
import rowan.value.SqlState;

/** The statements that have no plan: those about the transaction, the settings and upkeep. */
final class Commands {
    private final Lanes lanes;
    private final Transaction transaction;
    private final Settings settings;
    private final StatementCompiler compiler;

    Commands(Lanes lanes, Transaction transaction, Settings settings, StatementCompiler compiler) {
        this.lanes = lanes;
        this.transaction = transaction;
        this.settings = settings;
        this.compiler = compiler;
    }

    static List<ResultColumn> columns(Statement command) {
        if (command instanceof Statement.Show show) {
            return isAll(show)
                    ? Result.textColumns("name", "value")
                    : Result.textColumns(setting(show.name()).label());
        }
        return List.of();
    }

    Result run(Statement command) {
        if (command instanceof Statement.Show show) {
            return show(show);
        }
        List<String> warnings = warnings(command);
        try {
            perform(command);
        } catch (RowanException e) {
            throw e.at(blamed(command));
        }
        return Result.empty(warnings);
    }

    private List<String> warnings(Statement command) {
        if (command instanceof Statement.Begin && transaction.isExplicit() && settings.foreignKeys()) {
            return List.of("a transaction is already open");
        }
        boolean ends = command instanceof Statement.Commit || command instanceof Statement.Rollback;
        if (ends && !transaction.isExplicit() && transaction.autoCommit()) {
            return List.of("there is no open transaction");
        }
        return List.of();
    }

    private void perform(Statement command) {
        if (command instanceof Statement.Begin begin) {
            transaction.begin(begin.readOnly());
        } else if (command instanceof Statement.Commit) {
            transaction.commit();
        } else if (command instanceof Statement.Rollback) {
            transaction.rollback();
        } else if (command instanceof Statement.Savepoint savepoint) {
            transaction.savepoint(savepoint.name().text());
        } else if (command instanceof Statement.Release release) {
            transaction.release(release.name().text());
        } else if (command instanceof Statement.RollbackTo rollback) {
            transaction.rollbackTo(rollback.name().text());
        } else if (command instanceof Statement.Set set) {
            set(setting(set.name()), set.value().text());
        } else if (command instanceof Statement.Analyze analyze) {
            analyze(analyze);
        } else if (command instanceof Statement.Checkpoint) {
            leaveTransaction("checkpoint");
            lanes.store().checkpoint(settings.busyTimeout(), transaction.startClock().cancellation::check);
        } else if (command instanceof Statement.Vacuum) {
            vacuum();
        }
    }

    /** Packs a copy into temporary files, and then commits its pages like those of any other transaction. */
    private void vacuum() {
        leaveTransaction("vacuum");
        if (!transaction.autoCommit()) {
            throw new RowanException(SqlState.TRANSACTION_ACTIVE, "vacuum cannot run inside a transaction")
                    .withHint("turn auto-commit on first");
        }
        transaction.write(snapshot -> {
            try (Store scratch = lanes.store().temporaryStore()) {
                Pager copy = scratch.newPager();
                copy.beginWrite();
                try {
                    compiler.copyDatabase(copy);
                    snapshot.pager().replaceWith(copy);
                } finally {
                    copy.end();
                }
            }
            return snapshot;
        });
        transaction.sync();
    }

    private static int blamed(Statement command) {
        if (command instanceof Statement.Release release) {
            return release.name().token();
        }
        if (command instanceof Statement.RollbackTo rollback) {
            return rollback.name().token();
        }
        return command instanceof Statement.Set set ? set.value().token() : RowanException.NOWHERE;
    }

    private void set(Setting setting, String text) {
        String value = Names.same(text, "default") ? new Settings().get(setting.label()) : text;
        if (setting == Setting.FOREIGN_KEYS) {
            transaction.setForeignKeys(setting.parseSwitch(value));
        } else {
            settings.set(setting.label(), value);
        }
    }

    private Result show(Statement.Show show) {
        List<ResultColumn> columns = columns(show);
        SpooledRows rows = new SpooledRows(columns, lanes);
        if (isAll(show)) {
            for (String name : Settings.names()) {
                rows.add(name, settings.get(name));
            }
        } else {
            rows.add(settings.get(show.name().text()));
        }
        return new Result(columns, rows, List.of());
    }

    private static boolean isAll(Statement.Show show) {
        return Names.same(show.name().text(), "all");
    }

    private static Setting setting(Name name) {
        try {
            return Setting.named(name.text());
        } catch (RowanException e) {
            throw e.at(name.token());
        }
    }

    private void analyze(Statement.Analyze analyze) {
        TableName table = analyze.table();
        if (table != null) {
            transaction.read(Snapshot::catalog).requireTable(table.name(), table.token());
        }
        compiler.statistics().forget();
        settings.outdatePlans();
    }

    /** For work that takes the writer's lock by itself. */
    private void leaveTransaction(String command) {
        transaction.sync();
        if (transaction.isOpen()) {
            throw new RowanException(SqlState.TRANSACTION_ACTIVE, command + " cannot run inside a transaction");
        }
    }
}
