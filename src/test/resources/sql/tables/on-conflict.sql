create table stock (id integer primary key, code text unique, n integer check (n < 100));
insert into stock values (1, 'a', 1), (2, 'b', 2);
insert into stock values (1, 'x', 0), (3, 'b', 0), (4, 'd', 4), (4, 'e', 0) on conflict do nothing returning id;
--> id
--> 4
insert into stock values (1, 'x', 10), (5, 'e', 5) on conflict (id) do update set n = stock.n + excluded.n returning *;
--> id | code | n
--> 1 | "a" | 11
--> 5 | "e" | 5
insert into stock as s values (1, 'x', 1), (2, 'y', 50) on conflict on constraint stock_pkey
  do update set n = excluded.n, code = code || excluded.code where excluded.n > s.n returning *;
--> id | code | n
--> 2 | "by" | 50

-- The named key counts even when the row runs into another first.
insert into stock values (1, 'd', 9) on conflict (code) do update set n = excluded.n returning *;
--> id | code | n
--> 4 | "d" | 9
insert into stock values (1, 'new', 9) on conflict (code) do nothing;
--> error 23505: duplicate key (id) = (1) violates primary key stock_pkey of table stock
insert into stock values (1, null, 9) on conflict (code) do nothing;
--> error 23505: duplicate key (id) = (1) violates primary key stock_pkey of table stock
insert into stock values (9, 'a', 9) on conflict (id) do nothing;
--> error 23505: duplicate key (code) = ('a') violates unique constraint stock_code_key of table stock

-- The update is held to every constraint.
insert into stock values (1, 'a', 1) on conflict (id) do update set n = 100;
--> error 23514: (n) = (100) violates check constraint stock_n_check of table stock
--> hint: it requires n < 100
insert into stock values (1, 'a', 1) on conflict (id) do update set code = 'd';
--> error 23505: duplicate key (code) = ('d') violates unique constraint stock_code_key of table stock
insert into stock values (1, 'a', 1) on conflict (n) do nothing;
--> error 42P10: table stock has no primary key or unique constraint on (n)
insert into stock values (1, 'a', 1) on conflict on constraint stock_key do nothing;
--> error 42704: table stock has no unique constraint stock_key
--> hint: did you mean stock_pkey?
select * from stock;
--> id | code | n
--> 1 | "a" | 11
--> 2 | "by" | 50
--> 4 | "d" | 9
--> 5 | "e" | 5

create table tally (word text primary key, n integer default 1);
insert into tally (word) values ('to'), ('be'), ('or'), ('to'), ('be'), ('to') on conflict (word) do update set n = n + 1;
select * from tally;
--> word | n
--> "be" | 2
--> "or" | 1
--> "to" | 3
