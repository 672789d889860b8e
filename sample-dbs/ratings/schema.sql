-- With no primary key, rows lie in the order of their arrival. The index is made first, so that it grows by insertion.
create table ratings (
    tconst varchar(12) not null,
    averageRating decimal(3, 1) not null,
    numVotes integer not null
);
create index by_rating on ratings (averageRating) with (order = 4);
