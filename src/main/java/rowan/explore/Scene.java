package rowan.explore;

import rowan.inspect.Owner;

/** A tree at one moment, and what a drawing of it must show. */
record Scene(Owner.Index index, Pages pages, Focus focus, boolean showsData) {}
