create table t (a integer primary key);

-- A failed statement is undone alone, and the transaction goes on.
begin;
insert into t values (1);
insert into t values (2), (3), (1);
--> error 23505: duplicate key (a) = (1) violates primary key t_pkey of table t
commit;
select * from t;
--> a
--> 1

-- A rollback undoes the schema too.
begin;
drop table t;
create table u (a integer);
rollback;
.tables
--> t

-- A savepoint stays after a rollback to it; those inside it go.
begin;
savepoint before_any_write;
insert into t values (2);
savepoint second;
insert into t values (3);
savepoint third;
rollback to second;
release third;
--> error 3B001: there is no savepoint named third
insert into t values (4);
rollback to savepoint SECOND;
select * from t;
--> a
--> 1
--> 2
rollback to before_any_write;
select * from t;
--> a
--> 1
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
--> a
--> 1

-- Commands out of place.
commit;
--> warning: there is no open transaction
rollback;
--> warning: there is no open transaction
savepoint s;
--> error 25P01: savepoint works only in a transaction
--> hint: start one with begin
begin;
begin;
--> warning: a transaction is already open
checkpoint;
--> error 25001: checkpoint cannot run inside a transaction
rollback;
checkpoint;

begin read only;
insert into t values (9);
--> error 25006: cannot write: the transaction is read-only
explain analyze delete from t;
--> error 25006: cannot write: the transaction is read-only
select count(*) from t;
--> count(*)
--> 1
commit;

-- With foreign keys off, rows come in any order, and no violation is stored.
create table child (a integer references t (a));
set foreign_keys = off;
insert into child values (7);
set foreign_keys = on;
--> error 23503: (a) = (7) violates foreign key child_a_fkey of table child: table t has no such (a)
insert into t values (7);
set foreign_keys = on;
rollback;
--> warning: there is no open transaction
select * from child;
--> a
--> 7

set foreign_keys = off;
insert into child values (8);
commit;
--> error 23503: (a) = (8) violates foreign key child_a_fkey of table child: table t has no such (a)
show foreign_keys;
--> foreign_keys
--> "on"
select * from child;
--> a
--> 7

-- A begin takes that transaction over, so turning the keys on no longer commits.
set foreign_keys = off;
begin;
insert into child values (7);
set foreign_keys = on;
rollback;
select count(*) as n from child;
--> n
--> 1

-- A rollback to a savepoint can bring a violation back after the keys were checked.
begin;
set foreign_keys = off;
insert into child values (8);
savepoint broken;
insert into t values (8);
set foreign_keys = on;
rollback to broken;
commit;
--> error 23503: (a) = (8) violates foreign key child_a_fkey of table child: table t has no such (a)
select * from child;
--> a
--> 7
