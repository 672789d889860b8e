-- Rows that cannot matter are not read: repeats of a key under distinct, and the rows before an offset.
create table t (id integer primary key, kind integer, part integer, n integer);
insert into t select n, nullif(n % 3, 0), n % 500, n from generate_series(1, 3000) as s (n);
create index by_kind on t (kind);
create index by_part on t (part desc, kind);

explain select distinct kind from t;
--> Distinct t.kind  [estimated rows=2]
-->   IndexScan t using by_kind (all), index only, each key once  [estimated rows=2 pages=2]
select distinct kind from t order by kind;
--> kind
--> NULL
--> 1
--> 2
select distinct kind / 2 as half from t where kind > 0 order by half;
--> half
--> 0
--> 1
explain select count(distinct kind), max(kind) from t;
--> Aggregate count(distinct t.kind), max(t.kind)  [estimated rows=1]
-->   IndexScan t using by_kind (all), index only, each key once  [estimated rows=2 pages=2]
select count(distinct kind), max(kind) from t;
--> count(distinct kind) | max(kind)
--> 2 | 2
select count(*) from (select part, kind from t group by part, kind) as pairs;
--> count(*)
--> 1500
explain select count(*) from t where n not in (select part from t where kind is not null);
--> Aggregate count(*)  [estimated rows=1]
-->   Filter not (t.n = any subquery 1)  [estimated rows=2000]
-->     TableScan t  [estimated rows=3000 pages=12]
-->     Subquery 1  [estimated rows=1006]
-->       Filter t.kind is not null  [estimated rows=1006]
-->         IndexScan t using by_part (all), index only, each key once  [estimated rows=1006 pages=5]
select count(*) from t where n not in (select part from t where kind is not null);
--> count(*)
--> 2501
select count(*) from t where n not in (select kind from t);
--> count(*)
--> 0
select 1 > all (select kind from t order by kind limit 2 offset 1000) as below, 2 > all (select kind from t where kind < 2) as above;
--> below | above
--> false | true

-- Here each row counts.
explain select count(distinct kind), count(kind) from t;
--> Aggregate count(distinct t.kind), count(t.kind)  [estimated rows=1]
-->   TableScan t  [estimated rows=3000 pages=12]
select count(distinct kind), count(kind) from t;
--> count(distinct kind) | count(kind)
--> 2 | 2000
select count(*) > 3 as many from (select distinct kind + random() from t) as sums;
--> many
--> true
select count(distinct n) from t where kind = 1;
--> count(distinct n)
--> 1000
select count(distinct kind), count(distinct n) from t;
--> count(distinct kind) | count(distinct n)
--> 2 | 3000

-- Counts and offsets go by whole pages, buckets and entries.
select count(*) from t where kind = 1;
--> count(*)
--> 1000
select count(*) from t where part between 10 and 19;
--> count(*)
--> 60
select id from t order by id limit 2 offset 2000;
--> id
--> 2001
--> 2002
select id from t order by id desc limit 2 offset 2000;
--> id
--> 1000
--> 999
select id from t where id in (5, 700, 900, 2000) order by id limit 1 offset 2;
--> id
--> 900
select id from t where id > 2500 order by id limit 5 offset 499;
--> id
--> 3000
select id from t order by id limit 2 offset 3000;
--> id
select n from t where kind = 2 limit 2 offset 700;
--> n
--> 2102
--> 2105
select kind from t order by kind limit 2 offset 1999;
--> kind
--> 1
--> 2
select part, kind from t order by part desc, kind limit 3 offset 11;
--> part | kind
--> 498 | 2
--> 497 | NULL
--> 497 | NULL
