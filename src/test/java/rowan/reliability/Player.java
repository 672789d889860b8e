package rowan.reliability;

import static rowan.reliability.Scenario.COPY;
import static rowan.reliability.Scenario.FILE;

import rowan.engine.Connection;
import rowan.engine.Database;
import rowan.engine.Queries;
import rowan.inspect.Salvage;
import rowan.storage.SimulatedDisk;
import rowan.storage.StoreOptions;

/** Performs the steps of a {@link Scenario} on a simulated disk. */
final class Player implements AutoCloseable {
    private final SimulatedDisk disk;
    private final StoreOptions options;
    private Database database;
    private Connection connection;

    Player(SimulatedDisk disk, StoreOptions options) {
        this.disk = disk;
        this.options = options;
    }

    /** Null while the database is closed. */
    Connection connection() {
        return connection;
    }

    void play(Scenario.Step step) {
        switch (step.kind()) {
            case OPEN -> reopen();
            case CHECKPOINT -> Queries.run(connection, "checkpoint");
            case VACUUM -> Queries.run(connection, "vacuum");
            case BACKUP -> database.backup(COPY);
            case SALVAGE -> connection.read(snapshot -> Salvage.save(snapshot.pager(), COPY));
            default -> Queries.run(connection, step.statements().toArray(String[]::new));
        }
    }

    void reopen() {
        close();
        database = Database.open(disk, FILE, options);
        connection = database.connect();
    }

    @Override
    public void close() {
        Database open = database;
        database = null;
        connection = null;
        if (open != null) {
            open.close();
        }
    }
}
