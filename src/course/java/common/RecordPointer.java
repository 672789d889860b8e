package common;

/** Where a row is: a page of the database, and a slot on that page. */
public record RecordPointer(int page, int index) {}
