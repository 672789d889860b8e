-- The order, nodes and height of the index, and its contents.
.stats by_rating
.tree by_rating --all
