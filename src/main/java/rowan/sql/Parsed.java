package rowan.sql;

import rowan.sql.ast.Statement;

/** A syntax tree, and the shape of all the statements that it stands for. */
public record Parsed(Statement statement, Shape shape) {}
