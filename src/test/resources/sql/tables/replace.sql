create table stock (id integer primary key, code text unique, n integer not null default 0 check (n >= 0));
insert into stock values (1, 'a', 1), (2, 'b', 2), (3, 'c', 3);

insert or ignore into stock values (1, 'x', 9), (4, 'd', 4), (5, 'd', 5) returning id;
--> id
--> 4
insert ignore into stock values (9, 'a', 9) returning id;
--> id
insert or ignore into stock values (6, 'f', -1);
--> error 23514: (n) = (-1) violates check constraint stock_n_check of table stock
--> hint: it requires n >= 0

-- A column that is left out gets its default, and one new row can displace two.
insert or replace into stock (id, code) values (1, 'z');
replace into stock values (2, 'c', 7), (8, 'h', 1), (8, 'i', 2);
replace into stock values (4, 'lost', 1), (1, 'z', -1);
--> error 23514: (n) = (-1) violates check constraint stock_n_check of table stock
--> hint: it requires n >= 0
replace into stock select id + 1, code, n from stock where id < 3;
select * from stock;
--> id | code | n
--> 2 | "z" | 0
--> 3 | "c" | 7
--> 4 | "d" | 4
--> 8 | "i" | 2
replace into stock values (1, 'a', 1) on conflict do nothing;
--> error 42601: an insert that says replace or ignore cannot also say on conflict

-- The deleted row sets off its actions, which do not reach the rows that come after it.
create table node (id integer primary key, parent integer references node on delete cascade, name text);
insert into node values (1, null, 'root'), (2, 1, 'old child'), (3, 2, 'old grandchild');
replace into node values (1, 1, 'new root'), (4, 1, 'new child');
select * from node;
--> id | parent | name
--> 1 | 1 | "new root"
--> 4 | 1 | "new child"

-- With no action, a child keeps its parent only if the key comes back.
create table part (stock integer references stock);
insert into part values (8);
replace into stock values (8, 'j', 0);
replace into stock values (9, 'j', 0);
--> error 23503: changing table stock violates foreign key part_stock_fkey of table part: a row with (stock) = (8) still refers to it

-- The source is read before the actions change it.
create table box (id integer primary key, n integer);
create table item (id integer primary key, box integer references box on delete cascade);
insert into box values (1, 0);
insert into item values (1, 1), (2, 1), (3, 1);
replace into box select box, id from item;
select *, (select count(*) from item) as items from box;
--> id | n | items
--> 1 | 3 | 0
