create table t (a integer primary key, b text);
create table u (a integer, c text);
insert into t values (1, 'x'), (2, 'y');
insert into u values (1, 'p');
create view everything as select * from t;
create view joined (n, left_text) as select t.a, b, u.c from t join u on u.a = t.a where b <> "none";
create view shared as select count(*) as n from t natural join u;
create view stacked as select b from everything where a = 2;
select * from joined;
--> n | left_text | c
--> 1 | "x" | "p"

create view everything as select 1;
--> error 42P07: view everything already exists
create view if not exists everything as select 1;
create or replace view t as select 1;
--> error 42P07: table t already exists
create view bad as select missing from t;
--> error 42703: column missing does not exist
create view bad as select a, a from t;
--> error 42701: bad would have two columns named a
--> hint: give one of them another name with as
create view bad (x, y) as select a from t;
--> error 42601: bad names 2 columns, but its query gives 1
create or replace view everything as select * from stacked;
--> error 42P19: view everything would read itself
insert into everything values (3, 'z');
--> error 42809: everything is a view, not a table
drop table everything;
--> error 42809: everything is a view, not a table
drop view t;
--> error 42809: t is a table, not a view
drop view evrything;
--> error 42P01: view evrything does not exist
--> hint: did you mean everything?

-- A view keeps its meaning as its tables change.
alter table t add column c text default 'q';
alter table t add column d integer;
alter table u rename column a to ref;
alter table u rename to w;
alter table t rename column b to label;
select * from everything;
--> a | b
--> 1 | "x"
--> 2 | "y"
select * from joined;
--> n | left_text | c
--> 1 | "x" | "p"
select * from shared;
--> n
--> 1
select * from stacked;
--> b
--> "y"
select table_name, view_definition from information_schema.views;
--> table_name | view_definition
--> "everything" | "select * from (select a, b from (select a, label as b, c, d from t) t) t"
--> "joined" | "select t.a, label, u.c from t join w u on u.ref = t.a where label <> 'none'"
--> "shared" | "select count(*) as n from (select a, b from (select a, label as b, c, d from t) t) t natural join (select ref as a, c from w u) u"
--> "stacked" | "select b from everything where a = 2"
alter table t drop column d;
alter table t drop column label;
--> error 2BP01: cannot drop column t.label: view everything reads it
--> hint: drop the view first
alter table t alter column label type varchar(9);
--> error 2BP01: cannot change the type of column t.label: view everything reads it
--> hint: drop the view first
alter table w drop column c cascade;
select table_name from information_schema.views;
--> table_name
--> "everything"
--> "shared"
--> "stacked"

-- A view outlives what it reads, and fails until that is back.
drop view everything;
select * from stacked;
--> error 42P01: table everything does not exist
--> hint: that is in the view stacked
create view everything (a, b) as values (2, 'back');
select * from stacked;
--> b
--> "back"
create or replace view everything as select 2 as a, 'replaced' as b;
select * from stacked;
--> b
--> "replaced"
drop view everything cascade;
select * from stacked;
--> error 42P01: table stacked does not exist

create table s (x integer, y integer);
create view all_s as select * from s;
drop table s;
--> warning: view all_s reads table s, and fails without it
create table s (y integer, x integer);
select * from all_s;
--> error 42P16: view all_s no longer fits its tables
--> hint: define it again with create or replace view
drop table s cascade;
select table_name from information_schema.views;
--> table_name
--> "shared"

-- Stored SQL means the same whichever way ansi is set later.
set ansi = on;
create table strict ("n" integer default '5' check ("n" > '1'));
create view over_two as select "n" from strict where "n" > '2';
set ansi = off;
insert into strict default values;
insert into strict values (1);
--> error 23514: (n) = (1) violates check constraint strict_n_check of table strict
--> hint: it requires n > '1'
select * from over_two;
--> n
--> 5
