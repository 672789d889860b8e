create table Pet (id integer primary key, name varchar(10) unique, born date);
create table owner (name text);
create index pet_born on pet (born desc, name);
create view young as select name from pet where born > '2020-01-01';
.tables
--> owner
--> Pet
--> young
.indexes
--> Pet_pkey on Pet (id) primary key
--> Pet_name_key on Pet (name) unique
--> pet_born on Pet (born desc, name)
.indexes owner
.indexes pets
--> error 42P01: table pets does not exist
--> hint: did you mean Pet?
.schema
--> create table owner (
-->   name text
--> );
--> create table Pet (
-->   id integer not null,
-->   name varchar(10),
-->   born date,
-->   constraint Pet_pkey primary key (id),
-->   constraint Pet_name_key unique (name)
--> );
--> create index pet_born on Pet (born desc, name);
--> create view young as select name from pet where born > '2020-01-01';
.schema YOUNG
--> create view young as select name from pet where born > '2020-01-01';
.check
--> ok
.help read
--> .read FILE              run a script
-->
--> The script may hold dot commands, or be a dump of SQLite, PostgreSQL or MySQL.
--> It stops at its first error. On the tables of .help sample:
-->
-->     .read pets.sql
.tabels
--> error 42601: there is no command .tabels
--> hint: did you mean .tables?
.read
--> error 42601: too few arguments for .read
--> hint: usage: .read FILE
.read no-such-file.sql
--> error 58P01: there is no file no-such-file.sql
.mode xml
--> error 22023: there is no format named xml
--> hint: the formats are table|line|csv|tsv|json|markdown
.mode csv
.mode
--> csv
select 1 as a, 'x' as b;
--> a,b
--> 1,x
.headers off
select 1 as a, 'x' as b;
--> 1,x
.headers maybe
--> error 22023: .headers takes on or off, not maybe
