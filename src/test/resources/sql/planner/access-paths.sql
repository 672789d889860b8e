create table t (id integer primary key, a integer, b integer, name varchar(10), price double, flag boolean);
create index t_ab on t (a, b desc);
create index t_name on t (name);
create index t_price on t (price);
create index t_flag on t (flag);
insert into t values (1, 1, 10, 'ash', 1.5, true), (2, 1, 20, 'alder', -0e0, false), (3, 2, 10, 'birch', 0, null),
    (4, 3, null, 'beech', 2.5, true), (5, null, 30, null, null, false);

-- An index is chosen however small the table.
explain select * from t where id = 3;
--> IndexScan t using t_pkey (id = 3)  [estimated rows=1 pages=2]
explain select * from t where 3 > id;
--> IndexScan t using t_pkey (id < 3)  [estimated rows=2 pages=2]
explain select * from t where a between 1 and 2;
--> IndexScan t using t_ab (a >= 1 and a <= 2), pointers sorted  [estimated rows=3 pages=2]
explain select * from t where a in (3, 1, 1) and b >= 10;
--> IndexScan t using t_ab (a in (3, 1, 1) and b >= 10), pointers sorted  [estimated rows=2 pages=4]
select id from t where a in (3, 1, 1) and b >= 10 order by id;
--> id
--> 1
--> 2
explain select * from t where b = 10;
--> Filter t.b = 10  [estimated rows=2]
-->   TableScan t  [estimated rows=5 pages=1]
explain select * from t where a is null;
--> IndexScan t using t_ab (a is NULL), pointers sorted  [estimated rows=1 pages=2]
explain select * from t where not flag;
--> IndexScan t using t_flag (flag = false)  [estimated rows=2 pages=2]
explain select * from t where id = 1 + 2;
--> IndexScan t using t_pkey (id = 3)  [estimated rows=1 pages=2]
explain select * from t where not (id < 4);
--> IndexScan t using t_pkey (id >= 4)  [estimated rows=2 pages=2]

-- No range holds a null.
select id from t where a < 3 order by id;
--> id
--> 1
--> 2
--> 3
select id from t where a = null;
--> id

-- A bound of another type is narrowed to the column's, and the condition is tested again.
explain select * from t where a < 2.5;
--> Filter t.a < 2.5  [estimated rows=3]
-->   IndexScan t using t_ab (a <= 2), pointers sorted  [estimated rows=3 pages=2]
select id from t where a < 2.5 order by id;
--> id
--> 1
--> 2
--> 3
select id from t where a = 2.5;
--> id
select id from t where id < 99999999999999999999 and id > 4;
--> id
--> 5
select id from t where price = 0 order by id;
--> id
--> 2
--> 3

explain select * from t where name like 'al%';
--> Filter t.name like 'al%'  [estimated rows=1]
-->   IndexScan t using t_name (name >= 'al' and name < 'am'), pointers sorted  [estimated rows=1 pages=2]
select name from t where name like 'a%r';
--> name
--> "alder"
explain select * from t where name like '%r';
--> Filter t.name like '%r'  [estimated rows=1]
-->   TableScan t  [estimated rows=5 pages=1]

explain select * from t where a = 1 or a = 3;
--> IndexScan t using t_ab (a in (1, 3)), pointers sorted  [estimated rows=3 pages=3]
explain select * from t where id < 2 or id > 4;
--> Filter t.id < 2 or t.id > 4  [estimated rows=2]
-->   IndexScan t using t_pkey (id < 2 or id > 4)  [estimated rows=2 pages=3]
explain select * from t where a = 1 or name = 'ash' or id = 4;
--> Filter t.a = 1 or t.name = 'ash' or t.id = 4  [estimated rows=3]
-->   IndexScan t using t_ab (a = 1) or t_name (name = 'ash') or t_pkey (id = 4)  [estimated rows=4 pages=4]
select id from t where a = 1 or name = 'ash' or id = 4 order by id;
--> id
--> 1
--> 2
--> 4
explain select * from t where a = 1 or b = 10;
--> Filter t.a = 1 or t.b = 10  [estimated rows=3]
-->   TableScan t  [estimated rows=5 pages=1]

-- Order comes from an index, in either direction.
explain select * from t order by id desc;
--> IndexScan t using t_pkey (all), backward  [estimated rows=5 pages=2]
explain select * from t where a = 1 order by b;
--> IndexScan t using t_ab (a = 1), backward  [estimated rows=2 pages=3]
explain select * from t order by a desc, b limit 2;
--> Limit 2  [estimated rows=2]
-->   IndexScan t using t_ab (all), backward  [estimated rows=5 pages=6]
explain select * from t order by a, b limit 2;
--> Limit 2  [estimated rows=2]
-->   TopSort t.a, t.b  [estimated rows=5]
-->     TableScan t  [estimated rows=5 pages=1]
explain select * from t order by name nulls last;
--> Sort t.name nulls last  [estimated rows=5]
-->   TableScan t  [estimated rows=5 pages=1]
explain select min(name), max(id) from t;
--> NestedLoopJoin inner  [estimated rows=1]
-->   Aggregate min(t.name)  [estimated rows=1]
-->     Limit 1  [estimated rows=1]
-->       Filter t.name is not null  [estimated rows=4]
-->         IndexScan t using t_name (all), index only  [estimated rows=5 pages=6]
-->   Aggregate max(t.id)  [estimated rows=1]
-->     Limit 1  [estimated rows=1]
-->       Filter t.id is not null  [estimated rows=5]
-->         IndexScan t using t_pkey (all), backward, index only  [estimated rows=5 pages=2]
select min(name), max(id), min(a) from t;
--> min(name) | max(id) | min(a)
--> "alder" | 5 | 1
select min(b), max(b) from t where a = 3;
--> min(b) | max(b)
--> NULL | NULL
explain select b from t where a = 1;
--> IndexScan t using t_ab (a = 1), index only  [estimated rows=2 pages=1]

explain update t set b = 0 where name = 'ash';
--> Update t  [estimated rows=1]
-->   Project t.id, 0  [estimated rows=1]
-->     IndexScan t using t_name (name = 'ash')  [estimated rows=1 pages=2]
explain delete from t where a > 2;
--> Delete t  [estimated rows=1]
-->   IndexScan t using t_ab (a > 2), pointers sorted  [estimated rows=1 pages=2]

set use_indexes = never;
explain select * from t where id = 3 order by id;
--> Sort t.id  [estimated rows=1]
-->   Filter t.id = 3  [estimated rows=1]
-->     TableScan t  [estimated rows=5 pages=1]
