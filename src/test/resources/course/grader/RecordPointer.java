package common;

public record RecordPointer(int page, int index) {}
