package rowan.engine;

import rowan.catalog.Catalog;
import rowan.storage.Pager;

/** The pages and the schema of a transaction, lent out by {@link Connection#read} and {@link Connection#write}. */
public record Snapshot(Pager pager, Catalog catalog) {}
