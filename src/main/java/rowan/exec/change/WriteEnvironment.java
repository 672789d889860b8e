package rowan.exec.change;

import rowan.catalog.CatalogStore;
import rowan.plan.Environment;

/** What a statement that writes needs from its connection. Its {@link #catalog} follows each change to the store. */
public interface WriteEnvironment extends Environment {
    CatalogStore catalogStore();

    /** If false, foreign keys neither refuse nor act, and {@link Audit#foreignKeys} must pass before a commit. */
    boolean foreignKeys();

    /** Whether indexes have the textbook layout, tables need a primary key, and foreign keys a parent that exists. */
    boolean courseRules();
}
