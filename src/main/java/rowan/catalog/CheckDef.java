package rowan.catalog;

/** A condition that no row of a table may make false. */
public record CheckDef(String name, String sql) {}
