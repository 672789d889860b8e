package rowan.catalog;

/** One row of the catalog. Its id lasts for its life, through renames too, and is never given out again. */
public sealed interface Entry permits TableDef, ViewDef, TreeDef {
    int id();

    String name();
}
