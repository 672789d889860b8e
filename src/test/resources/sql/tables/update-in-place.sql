-- An update of columns that no key has overwrites rows as its scan meets them. Rows that do not fit wait for the end.
create table t (id integer primary key, kind integer, n integer not null check (n < 100000), note text);
insert into t select n, n % 7, n, case when n % 500 = 0 then repeat('long', 2000) end from generate_series(1, 2000) as s (n);
create index by_kind on t (kind);
create view totals as select count(*) as "rows", sum(n) as n, sum(length(note)) as notes from t;

update t set n = n + 1;
select * from totals;
--> rows | n | notes
--> 2000 | 2003000 | 32000
update t set note = repeat('x', id % 90) where id between 101 and 1900;
select * from totals;
--> rows | n | notes
--> 2000 | 2003000 | 88100
update t set note = note || note, n = length(note) where kind = 3 and note is not null;
update t set note = repeat('y', 5000) where kind in (1, 2) and id % 100 = 0;
select * from totals;
--> rows | n | notes
--> 2000 | 1756052 | 129339
.check
--> ok

-- A failure on the last row undoes the others, in a transaction too.
begin;
update t set note = null where id <= 1000;
select * from totals;
--> rows | n | notes
--> 2000 | 1756052 | 68658
update t set n = 98000 + id;
--> error 23514: (n) = (100000) violates check constraint t_n_check of table t
--> hint: it requires n < 100000
update t set n = 1 / (2000 - id);
--> error 22012: division by zero
update t set n = nullif(id, 1999);
--> error 23502: column t.n cannot be null, in the row with (id) = (1999)
select * from totals;
--> rows | n | notes
--> 2000 | 1756052 | 68658
rollback;
select * from totals;
--> rows | n | notes
--> 2000 | 1756052 | 129339

-- A subquery sees the table as it was.
update t set n = (select max(n) from t as earlier where earlier.id = t.id - 1) where id between 2 and 4;
select id, n from t where id <= 4;
--> id | n
--> 1 | 2
--> 2 | 2
--> 3 | 3
--> 4 | 4

-- A column that others refer to is a key, even with no index.
create table parent (code integer, label text);
insert into parent values (1, 'a'), (2, 'b'), (3, 'c');
set foreign_keys = off;
create table child (code integer references parent (code) on update cascade);
set foreign_keys = on;
insert into child values (1), (3);
update parent set code = code * 10;
update parent set label = label || label;
select * from child;
--> code
--> 10
--> 30
select * from parent;
--> code | label
--> 10 | "aa"
--> 20 | "bb"
--> 30 | "cc"
update child set code = code + 1;
--> error 23503: (code) = (11) violates foreign key child_code_fkey of table child: table parent has no such (code)
.check
--> ok
