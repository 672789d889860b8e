-- The titles rated from 7 to 9, and then each node and block that was read for them.
set use_indexes = always;
.trace on all
select tconst from ratings where averageRating between 7 and 9;
