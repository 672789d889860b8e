create table t (id integer primary key, name varchar(5) not null default 'anon', n smallint default 2 + 3, d date);
insert into t values (2, 'b', 1, '2024-02-29'), (1, 'a', null, null);
insert into t (n, id) values (7, 3);
insert into t values (4, default, default, default) returning *, n * 2 as twice;
--> id | name | n | d | twice
--> 4 | "anon" | 5 | NULL | 10
insert into t (id, d) select 5, '2020/01/02';
select * from t;
--> id | name | n | d
--> 1 | "a" | NULL | NULL
--> 2 | "b" | 1 | 2024-02-29
--> 3 | "anon" | 7 | NULL
--> 4 | "anon" | 5 | NULL
--> 5 | "anon" | 5 | 2020-01-02

-- A statement that fails on its last row changes nothing.
insert into t (id) values (10), (11), (1);
--> error 23505: duplicate key (id) = (1) violates primary key t_pkey of table t
insert into t (id) values (10), (11), (10);
--> error 23505: duplicate key (id) = (10) violates primary key t_pkey of table t
insert into t (id, name) values (10, 'x'), (11, null);
--> error 23502: column t.name cannot be null, in the row with (id) = (11)
insert into t (id, name) values (10, 'x'), (11, 'toolong');
--> error 22001: 'toolong' is too long for column t.name of type varchar(5)
insert into t (id, n) values (10, 1), (11, 40000);
--> error 22003: 40000 is out of range for column t.n of type smallint
insert into t (id, n) values (10, 1), (11, 1.5);
--> error 22003: 1.5 is not a whole number, so it does not fit column t.n of type smallint
--> hint: round it, or cast it to smallint
insert into t (id) values (10), (11) returning 1 / (11 - id);
--> error 22012: division by zero
insert into t (id) values (null);
--> error 23502: column t.id cannot be null
--> hint: a primary key numbers its rows only if it is declared autoincrement
select count(*) from t;
--> count(*)
--> 5

-- Mistakes in the statement.
insert into t values (10, 'x');
--> error 42601: insert into t needs 4 values in a row, not 2
--> hint: the columns are id, name, n, d
insert into t (id) values (10, 'x');
--> error 42601: insert into t needs 1 value in a row, not 2
--> hint: the columns are id
insert into t (id, id) values (10, 10);
--> error 42701: column id is named twice
insert into t (id, nmae) values (10, 'x');
--> error 42703: table t has no column nmae
--> hint: did you mean name?
insert into t (id) values ('10');
--> error 42804: column t.id has type integer, but the value has type text
--> hint: write a string in quotes and a number without them, or use a cast
insert into t (id) values (id);
--> error 42703: column id does not exist
insert into t (id) select 1, 2;
--> error 42601: insert into t needs 1 value in a row, not 2
--> hint: the columns are id
insert into tt values (1);
--> error 42P01: table tt does not exist
--> hint: did you mean t?
insert into information_schema.tables values (1);
--> error 42809: information_schema can only be read

-- A query sees its own target as it was.
insert into t (id, name) select id + 5, name from t;
insert into t (id) values ((select max(id) + 1 from t)), ((select max(id) + 2 from t));
with big as (select max(id) as top from t) insert into t (id) select top + 1 from big returning id;
--> id
--> 13
select count(*), max(id) from t;
--> count(*) | max(id)
--> 13 | 13

-- With no primary key, rows keep the order in which they came.
create table log (message text default 'tick', level integer check (level between 1 and 3));
insert into log values ('z', 3), ('a', null), ('z', 3);
insert into log default values;
insert into log values ('x', 4);
--> error 23514: (level) = (4) violates check constraint log_level_check of table log
--> hint: it requires level between 1 and 3
select * from log;
--> message | level
--> "z" | 3
--> "a" | NULL
--> "z" | 3
--> "tick" | NULL
explain insert into log select name, 1 from t where id = 3;
--> Insert log  [estimated rows=1]
-->   Project t.name, 1  [estimated rows=1]
-->     IndexScan t using t_pkey (id = 3)  [estimated rows=1 pages=2]
