create table Shop (Id Integer primarykey, Name Char(5) notnull, price decimal(6,2) default -1.5 check (price <> 0),
  unique (Name, price desc), constraint cheap check (price < 100 or Name = "gold"), unique (id)) with (order = 4);
create unique index by_name on shop (name desc) with (layout = textbook);
create index on shop (price);
.schema shop
--> create table Shop (
-->   Id Integer not null,
-->   Name Char(5) not null,
-->   price decimal(6,2) default -1.5,
-->   constraint Shop_pkey primary key (Id),
-->   constraint Shop_Name_price_key unique (Name, price desc),
-->   constraint Shop_price_check check (price <> 0),
-->   constraint cheap check (price < 100 or Name = 'gold')
--> ) with (order = 4);
--> create unique index by_name on Shop (Name desc) with (order = 291, layout = textbook);
--> create index Shop_price_idx on Shop (price);
create table if not exists SHOP (x integer);
create table SHOP (x integer);
--> error 42P07: table Shop already exists

create table bad (a integer, A text);
--> error 42701: table bad already has a column A
create table bad (a integer primary key, b integer primary key);
--> error 42P16: table bad has a primary key already
--> hint: a key of several columns is written primary key (a, b)
create table bad (a integer, primary key (b));
--> error 42703: table bad has no column b
create table bad (a integer, unique (a, a));
--> error 42701: column a is named twice
create table bad (a integer default 'x');
--> error 42804: column bad.a has type integer, but the value has type text
--> hint: write a string in quotes and a number without them, or use a cast
create table bad (a char(2) default 'abc');
--> error 22001: 'abc' is too long for column bad.a of type char(2)
create table bad (a integer, b integer default a);
--> error 42P10: a default cannot use column a
--> hint: write a string in single quotes
create table bad (a integer default (select 1));
--> error 0A000: a default cannot hold a subquery
create table bad (a integer check (b > 0));
--> error 42703: column b does not exist
create table bad (a integer check (a + 1));
--> error 42804: check needs a boolean, not bigint
--> hint: compare the value with another
create table bad (a integer check (a in (select 1)));
--> error 0A000: a check cannot hold a subquery
create table bad (a integer check (sum(a) > 0));
--> error 42803: the aggregate sum cannot stand in check
create table bad (a integer constraint c check (a > 0), constraint C unique (a));
--> error 42710: table bad already has a constraint C
create table bad (a integer constraint by_name unique);
--> error 42710: index by_name already exists, on table Shop
create table bad (a interval);
--> error 0A000: interval columns are not supported
--> hint: keep a number of days or seconds
create table other.bad (a integer);
--> error 42P01: schema other does not exist
select table_name from information_schema.tables;
--> table_name
--> "Shop"

insert into shop values (1, 'tea', 2.5), (2, 'gold', 500), (3, 'jam', 2.5);
insert into shop values (4, 'oil', 500);
--> error 23514: (Name, price) = ('oil', 500.00) violates check constraint cheap of table Shop
--> hint: it requires price < 100 or Name = 'gold'
create index by_name on shop (id, name);
--> error 42710: index by_name already exists, on table Shop
create index again on shop (price desc);
--> error 42710: table Shop already has an index on (price): Shop_price_idx
create index again on shop (id);
--> error 42710: table Shop already has an index on (Id): Shop_pkey
create index if not exists by_name on shop (id);
create index again on shop (cost);
--> error 42703: table Shop has no column cost
drop index shop_price_idx;
create unique index one_price on shop (price);
--> error 23505: duplicate key (price) = (2.50) violates unique index one_price of table Shop
drop index shop_pkey;
--> error 2BP01: index Shop_pkey belongs to a constraint of table Shop
--> hint: use alter table Shop drop constraint Shop_pkey
drop index by_nmae;
--> error 42704: index by_nmae does not exist
--> hint: did you mean by_name?
drop index if exists one_price;
set ansi = on;
create index again on shop (name);
set ansi = off;
reindex by_name;
reindex shop_pkey;
reindex shop;
reindex;
reindex missing;
--> error 42P01: table missing does not exist
select id from shop where name = 'jam';
--> Id
--> 3

create table copy (n) as select id, name, price * 2 as twice, null as nothing from shop where id > 1;
select * from copy;
--> n | Name | twice | nothing
--> 2 | "gold" | 1000.00 | NULL
--> 3 | "jam" | 5.00 | NULL
create table empty as select * from shop with no data;
select count(*) from empty;
--> count(*)
--> 0
create table bad as select id, id from shop;
--> error 42701: bad would have two columns named Id
--> hint: give one of them another name with as
create table bad as select 1 / (id - 3) as x from shop;
--> error 22012: division by zero
drop table copy, missing;
--> error 42P01: table missing does not exist
drop table if exists copy, missing, empty, copy;

-- Definitions are rolled back like rows.
begin;
drop table shop;
create table shop (other text);
rollback;
begin;
create table fresh (a integer);
rollback;
select count(*) from shop;
--> count(*)
--> 3
select table_name from information_schema.tables;
--> table_name
--> "Shop"
