-- The titles rated 8, and then each node and block that was read for them.
set use_indexes = always;
.trace on all
select tconst from ratings where averageRating = 8;
