package rowan.sql.ast;

import org.jspecify.annotations.Nullable;

/** The name of a table or view, with its schema if one was written. */
public record TableName(@Nullable String schema, String name, int token) {}
