-- page size: 250
create table t (id integer primary key, u integer unique, k integer, s text not null, check (k < 1000));
create index by_k on t (k);
insert into t select n, n, n % 3, 'row ' || n from generate_series(1, 200) g (n);

-- Uniqueness holds at the end of the statement, and no row is met twice.
update t set id = id + 1;
update t set u = 201 - u;
update t set k = k + 1 where k >= 0;
select min(id), max(id), min(u), max(u), sum(k), count(*) from t;
--> min(id) | max(id) | min(u) | max(u) | sum(k) | count(*)
--> 2 | 201 | 1 | 200 | 401 | 200
update t set id = u, u = id where id = 2 or id = 200;
update t set id = 202 - id where id in (2, 200) returning id, u, s;
--> id | u | s
--> 200 | 200 | "row 199"
--> 2 | 2 | "row 1"

-- A statement that fails on its last row changes nothing.
update t set u = 1 where id > 199;
--> error 23505: duplicate key (u) = (1) violates unique constraint t_u_key of table t
update t set id = 5 where id = 6;
--> error 23505: duplicate key (id) = (5) violates primary key t_pkey of table t
update t set k = case when id = 201 then 1000 else 0 end;
--> error 23514: (k) = (1000) violates check constraint t_k_check of table t
--> hint: it requires k < 1000
update t set s = nullif(s, 'row 200');
--> error 23502: column t.s cannot be null, in the row with (id) = (201)
update t set k = 1 / (201 - id);
--> error 22012: division by zero
select min(id), max(id), min(u), max(u), sum(k), count(*) from t;
--> min(id) | max(id) | min(u) | max(u) | sum(k) | count(*)
--> 2 | 201 | 1 | 200 | 401 | 200

update t set k = 1, k = 2;
--> error 42701: column k is named twice
update t set kk = 1;
--> error 42703: table t has no column kk
--> hint: did you mean k?
update t set k = 'x';
--> error 42804: column t.k has type integer, but the value has type text
--> hint: write a string in quotes and a number without them, or use a cast
update t set k = max(k);
--> error 42803: the aggregate max cannot stand in a value for a column

-- Subqueries see the table as it was.
update t set k = (select count(*) from t o where o.k = t.k) where id < 6;
update t as x set (k, s) = (default, x.s || repeat('!', 300)) where id = 6 returning k, length(s);
--> k | length(s)
--> NULL | 305
select id, k from t where id < 8;
--> id | k
--> 2 | 67
--> 3 | 67
--> 4 | 66
--> 5 | 67
--> 6 | NULL
--> 7 | 1
delete from t where id > (select min(id) from t) + 3;
select id, k from t;
--> id | k
--> 2 | 67
--> 3 | 67
--> 4 | 66
--> 5 | 67

-- A row that matches twice is changed once.
create table bump (id integer, amount integer);
insert into bump values (2, 10), (2, 10), (3, 20), (99, 1);
update t set k = k + b.amount, id = t.id + 100 from bump b where b.id = t.id and b.amount = 10 returning t.id, k, b.amount;
--> id | k | amount
--> 102 | 77 | 10
delete from bump using t where t.id = bump.id returning bump.*, t.s;
--> id | amount | s
--> 3 | 20 | "row 2"
update bump set amount = amount + 1;
delete from bump where id = 2 returning *;
--> id | amount
--> 2 | 11
--> 2 | 11
select * from bump;
--> id | amount
--> 99 | 2

explain update t set k = 0 where id = 3;
--> Update t  [estimated rows=1]
-->   Project t.id, 0  [estimated rows=1]
-->     IndexScan t using t_pkey (id = 3), index only  [estimated rows=1 pages=1]
explain delete from t where k between 1 and 2;
--> Delete t  [estimated rows=1]
-->   IndexScan t using by_k (k >= 1 and k <= 2), pointers sorted  [estimated rows=1 pages=2]

create table pair (a text, b double, v integer, primary key (a desc, b));
insert into pair values ('x', -0e0, 1), ('x', 1.5, 2), ('y', 0.5, 3);
update pair set v = v * 10 where b < 1;
delete from pair where b = 1.5;
select * from pair;
--> a | b | v
--> "y" | 0.5 | 30
--> "x" | -0.0 | 10

-- A change that names one whole key.
update pair set a = a || a, b = v, v = b * 2 where a = 'y' and b = 0.5 returning *;
--> a | b | v
--> "yy" | 30.0 | 1
update pair set v = 0 where a = 'yy' and b = 30 and v > 1 returning *;
--> a | b | v
update pair set v = (select sum(v) from pair) where b = 0 and a = 'x' returning *;
--> a | b | v
--> "x" | -0.0 | 11
update pair set a = 'x', b = 0 where a = 'yy' and b = 30;
--> error 23505: duplicate key (a, b) = ('x', 0.0) violates primary key pair_pkey of table pair
update pair set v = 0 where a = null and b = 0 returning *;
--> a | b | v
update t set k = 0 where id = 3.5 returning id;
--> id
update t set k = 0 where id = 5000000000 returning id;
--> id
delete from t where id = (select max(id) from t) returning id, s;
--> id | s
--> 102 | "row 1"
delete from pair where a = 'z' and b = 0 returning *;
--> a | b | v
delete from pair;
select count(*) from pair;
--> count(*)
--> 0

-- With no condition, a delete frees whole pages. It is undone like any other, and the identity goes on.
create table cleared (id serial primary key, tag integer, body text);
create index cleared_tag on cleared (tag);
insert into cleared (tag, body) select n % 2, repeat('x', n % 50 * 100) from generate_series(1, 2000) as s (n);
begin;
delete from cleared;
select count(*) from cleared;
--> count(*)
--> 0
rollback;
select count(*) from cleared;
--> count(*)
--> 2000
select count(*) from cleared where id between 10 and 1500 or id = 1700;
--> count(*)
--> 1492
select count(*) from cleared where tag = 1;
--> count(*)
--> 1000
delete from cleared;
insert into cleared (tag) values (1) returning id;
--> id
--> 2001
.check
--> ok
