-- Each step of deleting the titles rated 7, and the index afterwards.
set use_indexes = always;
.trace on all
delete from ratings where averageRating = 7;
.trace off
.stats by_rating
.tree by_rating --all
