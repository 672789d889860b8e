package rowan.catalog;

import rowan.value.Type;

/**
 * A named B+ tree that belongs to no table, for programs that use the tree with no SQL. Its keys are single values,
 * and its record pointers mean whatever its user says.
 *
 * @param order the most pointers in a node, or 0 where nodes fill by bytes
 * @param textbook whether each key has a bucket page of its own
 */
public record TreeDef(int id, String name, Type keyType, int root, int order, boolean textbook) implements Entry {}
