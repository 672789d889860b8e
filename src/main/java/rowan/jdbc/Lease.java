package rowan.jdbc;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rowan.engine.Database;
import rowan.storage.StoreOptions;
import rowan.value.RowanException;
import rowan.value.SqlState;

/**
 * One connection's hold on a database.
 *
 * <p>A named database in memory outlives its connections, because a pool closes them whenever it likes. The storage
 * layer already shares a file among all who open it, so each lease on a file has a {@link Database} of its own.
 */
final class Lease {
    /** Guarded by the class's lock. */
    private static final Map<String, Shared> IN_MEMORY = new HashMap<>();

    final Database database;
    private final @Nullable Shared shared;

    private static final class Shared {
        final String name;
        final Database database;
        int leases;
        boolean discard;

        Shared(String name, Database database) {
            this.name = name;
            this.database = database;
        }
    }

    private Lease(Database database, @Nullable Shared shared) {
        this.database = database;
        this.shared = shared;
    }

    static Lease take(Address address) {
        StoreOptions options = address.storeOptions();
        boolean discard = address.isOn(Address.Parameter.DISCARD);
        String name = address.memoryName();
        if (name == null) {
            if (discard) {
                throw new RowanException(SqlState.INVALID_ARGUMENT, "discard is only for a database in memory");
            }
            return new Lease(Database.open(address.path(), options), null);
        }
        if (name.isEmpty()) {
            return new Lease(Database.inMemory(options), null);
        }
        synchronized (Lease.class) {
            Shared shared = IN_MEMORY.computeIfAbsent(name, key -> new Shared(key, Database.inMemory(options)));
            shared.leases++;
            shared.discard |= discard;
            return new Lease(shared.database, shared);
        }
    }

    void release() {
        if (shared != null) {
            synchronized (Lease.class) {
                shared.leases--;
                if (shared.leases > 0 || !shared.discard) {
                    return;
                }
                IN_MEMORY.remove(shared.name);
            }
        }
        database.close();
    }
}
