-- An endless, seeded stream of made-up rows in the shape of IMDb's title.ratings.tsv.
create view synthetic as
with recursive
    -- Two steps of Park and Miller's generator for each row: 182605794 is 48271 squared, modulo 2147483647.
    draw (n, state) as (
        select 1, cast(20200921 as bigint)
        union all
        select n + 1, state * 182605794 % 2147483647 from draw),
    -- The first number is kept to the part of the curve below that rounds to 1.0 ... 10.0.
    uniform (n, p, q) as (
        select n, 0.00032 + 0.9828 * (state / 2147483647e0), state * 48271 % 2147483647 / 2147483647e0 from draw)
select 'tt' || lpad(cast(n as text), 7, '0') as tconst,
       -- A logistic distribution: a bell around 7.
       cast(7 + 0.75 * ln(p / (1 - p)) as decimal(3, 1)) as averageRating,
       cast(5 / (q + 0.000002) as integer) as numVotes
from uniform;
