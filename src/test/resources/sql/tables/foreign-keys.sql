create table p (id integer primary key, code text unique);
create table c (id integer primary key, p integer references p, code varchar(3) references p (code) on update restrict);
insert into p values (1, 'a'), (2, 'b'), (3, null);
insert into c values (1, 1, 'a'), (2, null, null), (3, 2, 'b');
insert into c values (4, 1, null), (5, 9, null);
--> error 23503: (p) = (9) violates foreign key c_p_fkey of table c: table p has no such (id)
update c set code = 'zz' where id = 1;
--> error 23503: (code) = ('zz') violates foreign key c_code_fkey of table c: table p has no such (code)
delete from p where id = 1;
--> error 23503: changing table p violates foreign key c_p_fkey of table c: a row with (p) = (1) still refers to it
update p set id = 7 where id = 2;
--> error 23503: changing table p violates foreign key c_p_fkey of table c: a row with (p) = (2) still refers to it
delete from p where id = 3;
update p set id = id, code = code;

-- Under no action another row may take over a key, and under restrict it may not.
update p set id = 3 - id;
update p set code = case code when 'a' then 'b' else 'a' end;
--> error 23503: changing table p violates foreign key c_code_fkey of table c: a row with (code) = ('b') still refers to it
select * from p;
--> id | code
--> 1 | "b"
--> 2 | "a"

drop table p;
--> error 2BP01: cannot drop table p: rows of table c refer to it, by foreign key c_p_fkey
--> hint: cascade drops the foreign key too
truncate p;
--> error 2BP01: cannot truncate table p: rows of table c refer to it, by foreign key c_p_fkey
--> hint: cascade empties that table too
alter table p drop constraint p_code_key;
--> error 2BP01: cannot drop p_code_key: foreign key c_code_fkey of table c depends on it
--> hint: drop that constraint first
alter table p drop column code;
--> error 2BP01: cannot drop column p.code: foreign key c_code_fkey of table c depends on it
--> hint: drop that constraint first
alter table p drop primary key;
--> error 2BP01: cannot drop p_pkey: foreign key c_p_fkey of table c depends on it
--> hint: drop that constraint first
alter table p drop constraint p_code_key cascade;
insert into c values (4, 1, 'zz');
truncate p cascade;
select count(*) from c;
--> count(*)
--> 0

-- A key that no row uses outlives its parent, and waits for another.
drop table p;
insert into c values (1, 1, null);
--> error 23503: (p) = (1) violates foreign key c_p_fkey of table c: its parent table p does not exist
create table p (id text primary key);
--> error 42804: foreign key c_p_fkey cannot match column c.p (integer) with column p.id (text)
create table p (other integer primary key);
--> error 42830: foreign key c_p_fkey of table c needs a column id of its own in table p
create table p (id bigint primary key);
insert into p values (1);
insert into c values (1, 1, null);
drop table p cascade;
insert into c values (2, 2, null);

create table early (x integer references late);
--> warning: foreign key early_x_fkey refers to table late, which does not exist yet
insert into early values (null);
insert into early values (1);
--> error 23503: (x) = (1) violates foreign key early_x_fkey of table early: its parent table late does not exist
create table late (a integer, b integer, primary key (a, b));
--> error 42830: foreign key early_x_fkey of table early has 1 column(s) but refers to 2
create table late (a integer primary key);
insert into late values (1);
insert into early values (1);
drop table late, early;

-- The check comes at the end of the statement.
create table staff (boss integer references staff, id integer primary key);
insert into staff values (2, 1), (3, 2), (3, 3);
insert into staff values (5, 4), (6, 5);
--> error 23503: (boss) = (6) violates foreign key staff_boss_fkey of table staff: table staff has no such (id)
delete from staff where id = 3;
--> error 23503: changing table staff violates foreign key staff_boss_fkey of table staff: a row with (boss) = (3) still refers to it
update staff set id = id + 10, boss = boss + 10;
delete from staff;

create table grid (x integer, y text, primary key (y, x));
create table mark (x decimal(4,1), y text, constraint on_grid foreign key (x, y) references grid (x, y));
insert into grid values (1, 'a');
insert into mark values (1.0, 'a'), (5, null);
insert into mark values (1.5, 'a');
--> error 23503: (x, y) = (1.5, 'a') violates foreign key on_grid of table mark: table grid has no such (x, y)
insert into mark values (1, 'b');
--> error 23503: (x, y) = (1.0, 'b') violates foreign key on_grid of table mark: table grid has no such (x, y)
delete from grid;
--> error 23503: changing table grid violates foreign key on_grid of table mark: a row with (x, y) = (1, 'a') still refers to it

create table bad (x integer references grid);
--> error 42830: foreign key bad_x_fkey of table bad has 1 column(s) but refers to 2
create table bad (x integer references grid (x));
--> error 42830: table grid has no primary key or unique constraint on (x) for foreign key bad_x_fkey
create table bad (x integer references grid (z));
--> error 42703: table grid has no column z
create table bad (x text references staff);
--> error 42804: foreign key bad_x_fkey cannot match column bad.x (text) with column staff.id (integer)
create table bad (x integer references mark);
--> error 42830: foreign key bad_x_fkey of table bad needs table mark to have a primary key
create table bad (x integer, foreign key (x, x) references grid (x, y));
--> error 42701: column x is named twice

-- Existing rows must satisfy a new key.
create table loose (id integer);
insert into loose values (1);
alter table loose add foreign key (id) references staff;
--> error 23503: (id) = (1) violates foreign key loose_id_fkey of table loose: table staff has no such (id)
insert into staff values (null, 1);
alter table loose add foreign key (id) references staff;

-- While keys are off, tables and rows may come in any order.
set foreign_keys = off;
drop table staff;
insert into loose values (2);
create table staff (id integer primary key);
insert into staff values (1);
set foreign_keys = on;
--> error 23503: (id) = (2) violates foreign key loose_id_fkey of table loose: table staff has no such (id)
insert into staff values (2);
set foreign_keys = on;
select * from loose;
--> id
--> 1
--> 2
