create table person (id integer primary key, name text, boss integer);
insert into person values (1, 'Ada', null), (2, 'Ben', 1), (3, 'Cy', 1), (4, 'Di', 3), (5, 'Ed', 4);
create table road (source integer, target integer);
insert into road values (1, 2), (2, 3), (3, 1), (3, 4), (5, 1);

with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < 100)
    select count(*) as total, sum(n) as sum from numbers;
--> total | sum
--> 100 | 5050
with recursive chain(id, path, depth) as (select id, name, 0 from person where boss is null
    union all select p.id, c.path || ' > ' || p.name, c.depth + 1 from chain c join person p on p.boss = c.id)
    select path, depth from chain order by path;
--> path | depth
--> "Ada" | 0
--> "Ada > Ben" | 1
--> "Ada > Cy" | 1
--> "Ada > Cy > Di" | 2
--> "Ada > Cy > Di > Ed" | 3

-- "union" ends a walk round a cycle.
with recursive reached(town) as (select 1 union select target from road join reached on source = town) select town
    from reached order by town;
--> town
--> 1
--> 2
--> 3
--> 4

-- Rows stream, so a limit ends a recursion that has no end.
with recursive pairs(a, b) as (select 0, 1 union all select b, a + b from pairs) select a
    from pairs limit 3 offset 10;
--> a
--> 55
--> 89
--> 144

-- An empty seed gives nothing.
with recursive r(n) as (select id from person where id > 9 union all select n from r) select count(*) as total
    from r;
--> total
--> 0

-- A recursion inside a subquery starts afresh for each outer row.
select name, (with recursive above(id) as (select p.boss union all select q.boss
    from person q join above on q.id = above.id) select count(id) from above) as depth from person p order by name;
--> name | depth
--> "Ada" | 0
--> "Ben" | 1
--> "Cy" | 1
--> "Di" | 2
--> "Ed" | 3

-- A query with several readers gives them all the same rows.
with recursive digits(d) as (select 0 union all select d + 1 from digits where d < 9) select count(*) as total
    from digits a, digits b where a.d < b.d;
--> total
--> 45
with draw as (select random() as r from person) select count(*) as total from draw a join draw b on a.r = b.r;
--> total
--> 5

-- Series.
select n from generate_series(10, 1, -4) s(n);
--> n
--> 10
--> 6
--> 2
select count(*) as total from generate_series(1, null) s(n);
--> total
--> 0
select n from generate_series(9223372036854775806, 9223372036854775807) s(n);
--> n
--> 9223372036854775806
--> 9223372036854775807
select t from generate_series(timestamp '9999-12-30 00:00:00', timestamp '9999-12-31 00:00:00',
    interval '5 days') s(t);
--> t
--> 9999-12-30 00:00:00
select n from generate_series(1, 5, 0) s(n);
--> error 22023: the step of generate_series does not advance the series
