-- The number of blocks, and the size of the database.
.stats
.stats ratings
