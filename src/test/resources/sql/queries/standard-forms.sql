create table a (x integer primary key, y integer) strict, without rowid;
create table b (x integer, z integer);
create table c (z integer);
insert into a values (1, 10), (2, 20);
insert into b values (1, 5), (2, 6);
insert into c values (5);

-- A condition closes the nearest join that lacks one.
select a.x, b.z, c.z from a left join b join c on b.z = c.z on a.x = b.x order by 1;
--> x | z | z
--> 1 | 5 | 5
--> 2 | NULL | NULL
select * from a left join b join c using (z) using (x) order by 1;
--> x | y | z
--> 1 | 10 | 5
--> 2 | 20 | NULL
select a.x, c.z from a left join b cross join c on a.x = b.x and b.z = c.z order by 1;
--> x | z
--> 1 | 5
--> 2 | NULL
select count(*) from a join b join c on a.x = b.x;
--> count(*)
--> 2
select * from a join b on a.x = b.x on a.y = 1;
--> error 42601: every join before this has its condition already
--> hint: put "and" between the conditions of one join
insert into a select a.x, b.z from a join b on a.x = b.x on conflict (x) do update set y = excluded.y returning *;
--> x | y
--> 1 | 5
--> 2 | 6

-- A "not" after a comparison takes all that follows it.
select true = not false as a, false = not 1 = 1 as b, true <> not null is null as c, true = not true or true as d;
--> a | b | c | d
--> true | true | true | true

-- A row is compared with the one row of a subquery.
select x from a where (x, y) = (select x, z from b where z = 6);
--> x
--> 2
select x, (select x, z from b where b.x = a.x + 1) > (x, y) as greater from a;
--> x | greater
--> 1 | true
--> 2 | NULL
select x from a where (x, y) = (select x, z from b);
--> error 21000: a subquery used as a value gave more than one row
--> hint: use in, an aggregate or limit 1
select x from a where (x, y) = (select x, z, z from b);
--> error 42601: the subquery gives 3 column(s) where 2 must stand
select x from a where (x, y) between (1, 6) and (2, 6);
--> x
--> 2
select x, y, count(*) from a group by (x, y);
--> x | y | count(*)
--> 1 | 5 | 1
--> 2 | 6 | 1

select char(72, 105) as word, round(avg(y - 3)) as half, round(-0.5e0) as negative from a;
--> word | half | negative
--> "Hi" | 3.0 | -1.0

-- The clock fits any column that holds a moment, and a moment fits text.
create table log (d date default now(), t time default current_timestamp(3), s text default (datetime('now')));
insert into log default values returning d = current_date as d, t = current_time as t, s = datetime('now')::text as s;
--> d | t | s
--> true | true | true
insert into log (d) values (timestamp '2024-02-29 12:00');
--> error 22008: 2024-02-29 12:00:00 has a time of day, so it does not fit column log.d of type date
--> hint: a cast to date drops the time
alter table only log add n integer;

begin;
set transaction isolation level read committed;
create index by_n on log (n);
drop index other.by_n;
--> error 42P01: schema other does not exist
drop index public.by_n;
drop index by_n;
--> error 42704: index by_n does not exist
commit;
