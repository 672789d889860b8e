package rowan.plan;

import rowan.catalog.Catalog;
import rowan.plan.cost.Statistics;
import rowan.storage.Pager;

/** What planning needs from a connection. */
public interface Environment {
    Catalog catalog();

    /** Whether {@code '5'} may stand for a number. */
    boolean ansi();

    /** Whether {@code "text"} is a string even where it spells a column, as the course's testers expect. */
    boolean doubleQuotesAlwaysStrings();

    IndexUse indexUse();

    Statistics statistics();

    /** The pages as the statement will see them. */
    Pager pager();
}
