-- The launcher runs this once after each build, to learn which classes belong in its class-data archive.
select 1;
create table kind (id integer primary key, name varchar(20) not null unique);
create table item (
    id integer primary key,
    kind integer references kind (id),
    name text default 'none',
    price decimal(8, 2) check (price >= 0),
    weight double,
    added date
);
create index item_kind on item (kind);
insert into kind values (1, 'tool'), (2, 'toy');
insert into item values (1, 1, 'saw', 9.50, 0.4, '2024-01-31');
insert into item (id, kind, price) values (2, 2, 3);
begin;
update item set price = price + 1 where id = 1;
delete from item where kind = 2 and name like 'n%';
commit;
select * from item where id between 1 and 5 or name is null order by name desc limit 10;
select k.name, count(*), sum(i.price) from kind k join item i on i.kind = k.id group by k.name order by 1;
select distinct name from kind where id in (select kind from item);
explain select * from item where kind = 1;
.tables
.mode csv
select * from item;
