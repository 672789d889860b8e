create table Pet (id integer primary key, name varchar(10) unique, born date);
create table owner (name text);
create index pet_born on pet (born desc, name);
create view young as select name from pet where born > '2020-01-01';
.tables
.indexes
.indexes owner
.indexes pets
.schema
.schema YOUNG
.check
.help read
.tabels
.read
.read no-such-file.sql
.mode xml
.mode csv
.mode
select 1 as a, 'x' as b;
.headers off
select 1 as a, 'x' as b;
.headers maybe
