-- page size: 250
create table p (id integer primary key);
create table follows (p smallint references p on delete cascade on update cascade, n integer, primary key (p, n));
create table deeper (p integer, n integer, foreign key (p, n) references follows on delete cascade on update cascade);
create table nulled (p integer references p on delete set null on update set null);
create table reset (p integer default 0 references p on delete set default on update set default);
insert into p values (0), (1), (2), (3);
insert into follows values (1, 1), (1, 2), (2, 1), (3, 1);
insert into deeper values (1, 2), (2, 1), (3, 1);
insert into nulled values (0), (1), (3);
insert into reset values (2), (3);

-- Each child follows its own parent, once.
update p set id = id + 1 where id in (1, 2, 3);
select * from follows;
--> p | n
--> 2 | 1
--> 2 | 2
--> 3 | 1
--> 4 | 1
select * from deeper;
--> p | n
--> 2 | 2
--> 3 | 1
--> 4 | 1
select * from nulled;
--> p
--> 0
--> NULL
--> NULL
select * from reset;
--> p
--> 0
--> 0
delete from p where id = 2 returning id;
--> id
--> 2
select * from deeper;
--> p | n
--> 3 | 1
--> 4 | 1

-- An action is held to the child's constraints, and fails the whole statement.
delete from p where id = 0;
--> error 23503: changing table p violates foreign key reset_p_fkey of table reset: a row with (p) = (0) still refers to it
update p set id = 40000 where id = 3;
--> error 22003: 40000 is out of range for column follows.p of type smallint
create table strict (p integer not null references p on delete set null);
insert into strict values (4);
delete from p where id > 0;
--> error 23502: column strict.p cannot be null
drop table strict;
create table holds (p integer, n integer, foreign key (p, n) references follows);
insert into holds values (4, 1);
delete from p where id > 0;
--> error 23503: changing table follows violates foreign key holds_p_n_fkey of table holds: a row with (p, n) = (4, 1) still refers to it
select count(*) from deeper;
--> count(*)
--> 2

insert into p values (3) on conflict (id) do update set id = 30;
select * from deeper;
--> p | n
--> 30 | 1
--> 4 | 1

-- A long chain, with no index on the column that refers.
create table chain (id integer primary key, previous integer references chain on delete cascade on update cascade);
insert into chain select n, nullif(n - 1, 0) from generate_series(1, 3000) g (n);
update chain set id = id + 1;
select count(*) from chain where previous = id - 1;
--> count(*)
--> 2999
delete from chain where id = 12;
select count(*), max(id) from chain;
--> count(*) | max(id)
--> 10 | 11

-- Two tables that refer to each other.
create table a (id integer primary key, b integer);
create table b (id integer primary key, a integer references a on delete cascade);
alter table a add foreign key (b) references b on delete cascade;
insert into a values (1, null), (2, null), (3, null);
insert into b values (1, 1), (2, 2);
update a set b = 3 - id where id < 3;
delete from b where id = 1;
select * from a;
--> id | b
--> 3 | NULL

-- Keys that follow each other settle down, unless they swap.
create table one (x integer primary key);
create table other (x integer primary key references one on update cascade);
insert into one values (1), (2);
insert into other values (1), (2);
alter table one add foreign key (x) references other on update cascade;
update one set x = x + 10;
update one set x = 23 - x;
--> error 27000: the foreign keys' update actions go round in a circle
select * from other;
--> x
--> 11
--> 12
