create table t (id integer primary key, n integer, kind text);
insert into t values (1, 10, 'a'), (2, 20, 'a'), (3, 30, 'b'), (4, null, 'b');
create table u (n integer, kind text);
insert into u values (10, 'a'), (25, 'a'), (null, 'b');

-- A subquery as a value: null for no row, and an error for two.
select id, (select max(n) from u where u.kind = t.kind) as top, (select kind from u where u.n = t.n) as twin,
    (select count(*) from u where u.n > t.n) as above from t order by id;
--> id | top | twin | above
--> 1 | 25 | "a" | 1
--> 2 | 25 | NULL | 1
--> 3 | NULL | NULL | 0
--> 4 | NULL | NULL | 0
select (select n from u);
--> error 21000: a subquery used as a value gave more than one row
--> hint: use in, an aggregate or limit 1
select case when id > 9 then (select n from u) else 0 end as safe from t where id = 1;
--> safe
--> 0

-- Exists.
select id from t where exists (select * from u where u.n > t.n) order by id;
--> id
--> 1
--> 2
select id from t where not exists (select * from u where u.n > t.n) order by id;
--> id
--> 3
--> 4
select id from t where id = 4 or exists (select * from u where u.n = t.n) order by id;
--> id
--> 1
--> 4

-- A null among the rows makes "not found" unknown. Nothing is in no rows, not even null.
select id, n in (select n from u) as with_null, n in (select n from u where n > 0) as without_null,
    n in (select n from u where n > 99) as in_nothing from t order by id;
--> id | with_null | without_null | in_nothing
--> 1 | true | true | false
--> 2 | NULL | false | false
--> 3 | NULL | false | false
--> 4 | NULL | NULL | false
select id from t where n not in (select n from u) order by id;
--> id
select id from t where n not in (select n from u where n > 0) order by id;
--> id
--> 2
--> 3
select id from t where n not in (select n from u where u.kind = t.kind) order by id;
--> id
--> 2
select id, (n, kind) in (select n, kind from u) as found from t order by id;
--> id | found
--> 1 | true
--> 2 | false
--> 3 | NULL
--> 4 | NULL

-- Any and all.
select id, n > any (select n from u) as above_some, n > all (select n from u) as above_all,
    n > all (select n from u where n > 0) as above_known, n <> any (select n from u where n = 10) as not_ten,
    n = all (select n from u where n > 99) as of_none from t order by id;
--> id | above_some | above_all | above_known | not_ten | of_none
--> 1 | NULL | false | false | false | true
--> 2 | true | false | false | true | true
--> 3 | true | NULL | true | true | true
--> 4 | NULL | NULL | NULL | NULL | true

-- An inner query sees every query around it.
select id from t where exists (select *
    from u where u.kind = t.kind and u.n > (select min(n) from t x where x.kind = u.kind and x.id <> t.id))
    order by id;
--> id
--> 1
--> 2
select kind, (select count(*) from u where u.kind = t.kind) as others
    from t group by kind having max(n) > (select min(n) from u) order by kind;
--> kind | others
--> "a" | 2
--> "b" | 1
select id, (select n from u where u.n >= t.n order by n limit 1) as nearest from t order by id;
--> id | nearest
--> 1 | 10
--> 2 | 25
--> 3 | NULL
--> 4 | NULL

-- An answer is reused only for the very same parameters, and never if it is left to chance.
select (select cast(x as text)) as written from (values (1.0), (1.00)) v(x);
--> written
--> "1.0"
--> "1.00"
select count(distinct (select random() where kind is not null)) as draws from t;
--> draws
--> 4

-- A set larger than memory.
set memory_budget = '64KB';
select count(*) as total from generate_series(1, 9000) s(n)
    where n = 1 or n in (select m * 3 from generate_series(1, 9000) r(m));
--> total
--> 3001
