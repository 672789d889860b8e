create table t (a integer primary key);

-- A failed statement is undone alone, and the transaction goes on.
begin;
insert into t values (1);
insert into t values (2), (3), (1);
commit;
select * from t;

-- A rollback undoes the schema too.
begin;
drop table t;
create table u (a integer);
rollback;
.tables

-- A savepoint stays after a rollback to it; those inside it go.
begin;
savepoint before_any_write;
insert into t values (2);
savepoint second;
insert into t values (3);
savepoint third;
rollback to second;
release third;
insert into t values (4);
rollback to savepoint SECOND;
select * from t;
rollback to before_any_write;
select * from t;
commit;

-- A name means its newest savepoint, and a release uncovers the older one.
begin;
savepoint s;
insert into t values (5);
savepoint s;
insert into t values (6);
release s;
rollback to s;
commit;
select * from t;

-- Commands out of place.
commit;
rollback;
savepoint s;
begin;
begin;
checkpoint;
rollback;
checkpoint;

begin read only;
insert into t values (9);
explain analyze delete from t;
select count(*) from t;
commit;

-- With foreign keys off, rows come in any order, and no violation is stored.
create table child (a integer references t (a));
set foreign_keys = off;
insert into child values (7);
set foreign_keys = on;
insert into t values (7);
set foreign_keys = on;
rollback;
select * from child;

set foreign_keys = off;
insert into child values (8);
commit;
show foreign_keys;
select * from child;

-- A rollback to a savepoint can bring a violation back after the keys were checked.
begin;
set foreign_keys = off;
insert into child values (8);
savepoint broken;
insert into t values (8);
set foreign_keys = on;
rollback to broken;
commit;
select * from child;
