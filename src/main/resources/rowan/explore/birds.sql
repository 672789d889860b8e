-- A bird watcher's notebook, with trees small enough to draw. The sightings are made up.
-- The explorer shows it when it is given no database. To open it in the shell:
--
--   ./rowan --page-size 256 --init sample-dbs/birds.sql

-- Order 4 caps a node at 4 pointers and 3 keys, as lectures draw it.
create table bird (
    id integer primary key,
    name varchar(20) not null,
    habitat varchar(8) not null,
    wingspan_cm integer
) with (order = 4);

-- The textbook layout gives each key a bucket of record pointers.
create index bird_habitat on bird (habitat) with (order = 4, layout = textbook);

insert into bird values
    (5, 'Wren', 'wood', 15),
    (10, 'Robin', 'garden', 21),
    (15, 'Skylark', 'field', 33),
    (20, 'Kingfisher', 'river', 25),
    (25, 'Puffin', 'coast', 55),
    (30, 'Nuthatch', 'wood', 25),
    (35, 'Barn owl', 'field', 89),
    (42, 'Waxwing', 'garden', 34),
    (50, 'Curlew', 'marsh', 90),
    (55, 'Dipper', 'river', 28),
    (60, 'Gannet', 'coast', 172),
    (65, 'Jay', 'wood', 55),
    (70, 'Heron', 'marsh', 185),
    (80, 'Goldfinch', 'garden', 24),
    (90, 'Lapwing', 'field', 84),
    (57, 'Kestrel', 'field', 76),
    (12, 'Swift', 'garden', 45);

-- With no order, nodes fill by bytes, as in any real database.
create table sighting (
    id integer primary key,
    bird integer not null,
    place varchar(8) not null,
    seen date not null
);

insert into sighting
select n,
       5 * (1 + n * n % 7),
       case when n % 50 = 0 then 'island' when n % 5 = 0 then 'pond' when n % 3 = 0 then 'hill' else 'park' end,
       date '2024-01-01' + n
from generate_series(1, 200) as s (n);

create index sighting_place on sighting (place) with (order = 4, layout = textbook);

-- example: Look up one key
-- select * from bird where id = 42;

-- example: Scan a range of leaves
-- select id from bird where id between 20 and 50;

-- example: Find rows through a bucket
-- select name from bird where habitat = 'river';

-- example: Insert, and split a leaf
-- insert into bird values (8, 'Avocet', 'coast', 78);

-- example: Split twice, up the tree
-- insert into bird values (95, 'Raven', 'coast', 135);

-- example: Delete, and redistribute
-- delete from bird where id = 15;

-- example: Delete, and merge
-- delete from bird where id = 30;

-- example: Follow a chain of buckets
-- select id, seen from sighting where place = 'pond';

-- example: A lookup in a larger table
-- select * from sighting where id = 150;

-- example: A join and its plan
-- select b.name, s.seen
-- from sighting s join bird b on b.id = s.bird
-- where s.place = 'island' order by s.seen;
