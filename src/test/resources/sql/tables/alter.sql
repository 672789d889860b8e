-- page size: 100
create table t (a integer, b text, c integer check (t.c > 0), d integer, check (c < d));
create index by_b on t (b);
create index by_d on t (d, a);
insert into t values (3, 'x', 1, 5), (1, 'y', 2, 6), (2, 'y', null, null);
alter table t add e double default 1.5, add column if not exists a text;
alter table t add column f integer not null;
--> error 23502: column t.f cannot be null
alter table t add column f integer default 1 unique;
--> error 23505: duplicate key (f) = (1) violates unique constraint t_f_key of table t
alter table t add column f integer default 0 check (f > 0);
--> error 23514: (f) = (0) violates check constraint t_f_check of table t
--> hint: it requires f > 0
alter table t add column B text;
--> error 42701: table t already has a column B
alter table t drop column b;
alter table t drop column b;
--> error 42703: table t has no column b
alter table t drop column if exists b;
select * from t;
--> a | c | d | e
--> 3 | 1 | 5 | 1.5
--> 1 | 2 | 6 | 1.5
--> 2 | NULL | NULL | 1.5
select a from t where d = 6;
--> a
--> 1

alter table t add primary key (c);
--> error 23502: column t.c cannot be null
alter table t add primary key (e);
--> error 23505: duplicate key (e) = (1.5) violates primary key t_pkey of table t
alter table t add constraint t_key primary key (a);
alter table t add primary key (d);
--> error 42P16: table t has a primary key already
--> hint: a key of several columns is written primary key (a, b)
alter table t add unique (a);
--> error 42710: table t already has an index on (a): t_key
alter table t drop column a;
--> error 42P16: cannot drop column t.a: it is in the primary key
alter table t alter a drop not null;
--> error 42P16: column t.a cannot allow nulls: it is in the primary key
select a from t;
--> a
--> 1
--> 2
--> 3

-- Checks and foreign keys follow renames.
create table child (a integer references t);
alter table t rename column c to `the c`;
alter table t rename a to id;
alter table t rename d to e;
--> error 42701: table t already has a column e
alter table t rename to child;
--> error 42P07: table child already exists
alter table t rename to u;
insert into u values (4, 7, 7, 0);
--> error 23514: (the c, d) = (7, 7) violates check constraint t_check of table u
--> hint: it requires `the c` < d
insert into child values (4);
--> error 23503: (a) = (4) violates foreign key child_a_fkey of table child: table u has no such (id)
.schema
--> create table child (
-->   a integer,
-->   constraint child_a_fkey foreign key (a) references u (id)
--> );
--> create table u (
-->   id integer not null,
-->   `the c` integer,
-->   d integer,
-->   e double default 1.5,
-->   constraint t_key primary key (id),
-->   constraint t_c_check check (u.`the c` > 0),
-->   constraint t_check check (`the c` < d)
--> );
--> create index by_d on u (d, id);

alter table u add check (e > 2);
--> error 23514: (e) = (1.5) violates check constraint u_e_check of table u
--> hint: it requires e > 2
alter table u add constraint small check (e < 2);
alter table u drop constraint smal;
--> error 42704: table u has no constraint smal
--> hint: did you mean small?
alter table u drop constraint by_d;
--> error 42704: table u has no constraint by_d
--> hint: use drop index
alter table u drop constraint small, drop constraint if exists small;
alter table u alter column d set not null;
--> error 23502: column u.d cannot be null, in the row with (id) = (2)
alter table u alter column e set not null, alter column e set default 9;
insert into u (id) values (5) returning e;
--> e
--> 9.0
alter table u alter column e drop default;
insert into u (id) values (6);
--> error 23502: column u.e cannot be null, in the row with (id) = (6)
alter table u alter column e drop not null;
alter table u alter column e set default 'x';
--> error 42804: column u.e has type double, but the value has type text
--> hint: write a string in quotes and a number without them, or use a cast

alter table u alter column e type integer;
--> error 22003: 1.5 is not a whole number, so it does not fit column u.e of type integer
--> hint: round it, or cast it to integer
alter table u alter column e type integer using round(e * 10);
alter table u alter column e type varchar(1);
--> error 22001: '15' is too long for column u.e of type varchar(1)
alter table u alter column e type varchar(2);
alter table u alter column e type integer;
--> error 42804: column u.e has type integer, but the value has type varchar(2)
--> hint: add using cast(e as integer)
alter table u alter column d type text;
--> error 42804: cannot mix integer and text in a comparison
--> hint: that is in check constraint t_check of table u
alter table u alter column id type text;
--> error 42804: foreign key child_a_fkey cannot match column child.a (integer) with column u.id (text)
insert into child values (3);
alter table u alter column id type bigint using id + 10;
--> error 23503: (a) = (3) violates foreign key child_a_fkey of table child: table u has no such (id)
alter table u alter column id type bigint using 1;
--> error 23505: duplicate key (id) = (1) violates primary key t_key of table u
alter table u alter column id type bigint;
select * from u;
--> id | the c | d | e
--> 1 | 2 | 6 | "15"
--> 2 | NULL | NULL | "15"
--> 3 | 1 | 5 | "15"
--> 5 | NULL | NULL | "90"

alter table u drop column d;
alter table u drop constraint t_key cascade;
insert into u values (1, 1, 'z');
.schema
--> create table child (
-->   a integer
--> );
--> create table u (
-->   id bigint not null,
-->   `the c` integer,
-->   e varchar(2),
-->   constraint t_c_check check (u.`the c` > 0)
--> );
alter table child drop column a;
--> error 42P16: cannot drop column child.a: it is the only column
alter table if exists missing add x integer;
alter table missing add x integer;
--> error 42P01: table missing does not exist
