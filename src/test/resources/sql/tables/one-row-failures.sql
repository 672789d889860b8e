-- A change to one row keeps no before-images if nothing can fail after it. Each of these does fail, at one stage or
-- another, in a transaction that has changed the same pages already.
create table parent (id serial primary key, code integer unique, size integer check (size < 10));
create table child (id integer primary key, parent integer references parent, boss integer references child on update cascade);
begin;
insert into parent (code, size) values (10, 1), (20, 2);
insert into child values (1, 1, null);
insert into child values (2, 1, 1);
savepoint outside;

insert into parent (code, size) values (10, 3);
--> error 23505: duplicate key (code) = (10) violates unique constraint parent_code_key of table parent
insert into parent (code, size) values (30, 10);
--> error 23514: (size) = (10) violates check constraint parent_size_check of table parent
--> hint: it requires size < 10
insert into parent (code, size) values (30, 0) returning 1 / size;
--> error 22012: division by zero
insert into parent (code, size) values (10, 3) on conflict (code) do update set id = default, size = 10;
--> error 23514: (size) = (10) violates check constraint parent_size_check of table parent
--> hint: it requires size < 10
insert into parent (code, size) values (10, 3) on conflict (code) do update set id = 9;
--> error 23503: changing table parent violates foreign key child_parent_fkey of table child: a row with (parent) = (1) still refers to it
insert into child values (3, 7, null);
--> error 23503: (parent) = (7) violates foreign key child_parent_fkey of table child: table parent has no such (id)
update parent set code = 20 where id = 1;
--> error 23505: duplicate key (code) = (20) violates unique constraint parent_code_key of table parent
update parent set id = 5 where code = 10;
--> error 23503: changing table parent violates foreign key child_parent_fkey of table child: a row with (parent) = (1) still refers to it
update parent set size = 0 where id = 2 returning 1 / size;
--> error 22012: division by zero
update child set parent = 7 where id = 1;
--> error 23503: (parent) = (7) violates foreign key child_parent_fkey of table child: table parent has no such (id)
delete from parent where id = 1;
--> error 23503: changing table parent violates foreign key child_parent_fkey of table child: a row with (parent) = (1) still refers to it
delete from parent where code = 20 returning 1 / (size - 2);
--> error 22012: division by zero

-- These succeed, and a savepoint around them still takes them back.
insert into parent (code, size) values (30, 3) returning id;
--> id
--> 3
update child set id = 8 where id = 1;
insert into child values (4, 3, 4);
delete from parent where id = 2;
select * from child;
--> id | parent | boss
--> 2 | 1 | 8
--> 4 | 3 | 4
--> 8 | 1 | NULL
rollback to outside;
commit;
select * from parent;
--> id | code | size
--> 1 | 10 | 1
--> 2 | 20 | 2
select * from child;
--> id | parent | boss
--> 1 | 1 | NULL
--> 2 | 1 | 1
.check
--> ok
