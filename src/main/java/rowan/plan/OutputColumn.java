package rowan.plan;

import org.jspecify.annotations.Nullable;
import rowan.expr.Expr;
import rowan.plan.bind.Field;

/** A column of a result. It has a source when it is a table's column as stored. */
public record OutputColumn(String name, Expr.Column column, Field.@Nullable Source source) {}
