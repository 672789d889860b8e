-- What other databases have is refused by name, or with the way to write it here.
create table t (id integer primary key, a integer, d date);
insert into t (a) values (1);
--> error 23502: column t.id cannot be null
--> hint: a primary key numbers its rows only if it is declared autoincrement
select array[1, 2];
--> error 0A000: arrays are not supported
create table u (a integer[]);
--> error 0A000: arrays are not supported
select array_agg(a) from t;
--> error 0A000: arrays are not supported
--> hint: use string_agg
select json_extract('{}', '$.a');
--> error 0A000: json values are not supported
select a -> 'b' from t;
--> error 0A000: json values are not supported
select a from t where a = any('{1,2}');
--> error 0A000: arrays are not supported
--> hint: use in (...)
select nextval('s');
--> error 0A000: sequences are not supported
select last_insert_rowid();
--> error 42883: function last_insert_rowid does not exist
--> hint: end the statement that makes the change with returning
select year(d) from t;
--> error 42883: function year does not exist
--> hint: write extract(year from ...)
select generate_series(1, 3);
--> error 42883: function generate_series does not exist
--> hint: it gives rows, so it stands in from
select name from sqlite_master;
--> error 42P01: table sqlite_master does not exist
--> hint: information_schema.tables and information_schema.columns describe the database
select 1 from dual;
--> error 42P01: table dual does not exist
--> hint: a select needs no from
select a is 1 from t;
--> error 42601: syntax error at "1": expected "not", "null", "unknown", "true", "false" or "distinct"
--> hint: to compare two values that may be null, write is [not] distinct from
select 'a' ~~ 'b';
--> error 0A000: tildes for like are not supported
--> hint: write like or ilike
select 'a' glob 'b';
--> error 0A000: similar to, rlike and glob patterns are not supported
--> hint: use like, or regexp
select 'a' like any (values ('a'));
--> error 0A000: like any and like all are not supported
--> hint: join the patterns by or
select 1 between symmetric 2 and 0;
--> error 0A000: symmetric ranges are not supported
--> hint: use least and greatest
select (d, d) overlaps (d, d) from t;
--> error 0A000: tests for overlap are not supported
--> hint: compare each start with the other's end
select overlay('abc' placing 'x' from 2);
--> error 0A000: overlays are not supported
--> hint: use substring and ||
select interval '1-2' year to month;
--> error 0A000: intervals with a range of fields are not supported
--> hint: write interval '1 day 02:03'
select count(t.*) from t;
--> error 0A000: whole rows as values are not supported
--> hint: name a column
select count(*) from t group by ();
--> error 0A000: grouping sets, rollup and cube are not supported
select * from generate_series(1, 2) with ordinality;
--> error 0A000: ordinality columns are not supported
--> hint: use row_number() over ()
select * from t indexed by i;
--> error 0A000: index hints are not supported
--> hint: see set use_indexes
with gone as (delete from t returning *) select * from gone;
--> error 0A000: changes in a with clause are not supported
with recursive r (n) as (select 1) cycle n set c using p select * from r;
--> error 0A000: search and cycle clauses are not supported
table t;
--> error 0A000: table statements are not supported
--> hint: write select * from
delete from t limit 1;
--> error 0A000: limits on update and delete are not supported
--> hint: write where key in (select key ... limit n)
update or ignore t set a = 1;
--> error 0A000: these conflict clauses are not supported
--> hint: use insert or replace, insert or ignore, or insert ... on conflict
create temp table u (a integer);
--> error 0A000: temporary tables and views are not supported
--> hint: use a with clause, or create a table and drop it afterwards
create table u (like t);
--> error 0A000: copies of a table's definition are not supported
--> hint: use create table ... as ... with no data
create table u (a integer unique on conflict replace);
--> error 0A000: these conflict clauses are not supported
--> hint: use insert or replace, insert or ignore, or insert ... on conflict
create table u (a integer unique nulls not distinct);
--> error 0A000: unique keys with nulls not distinct are not supported
create table u (a integer generated always as identity (minvalue 1));
--> error 0A000: bounds and caches of identity columns are not supported
create index concurrently i on t (a);
--> error 0A000: concurrent index builds are not supported
create index i on t using hash (a);
--> error 0A000: index methods other than btree are not supported
create index i on t (a) include (d);
--> error 0A000: included columns are not supported
--> hint: add them to the end of the key
create index i on t (a nulls last);
--> error 0A000: indexes with an order for nulls are not supported
alter index i rename to j;
--> error 0A000: alterations of indexes and views are not supported
--> hint: drop it and create it again
alter table t rename constraint t_pkey to k;
--> error 0A000: new names for constraints are not supported
--> hint: drop it and add it again
alter table t add check (a > 0) not valid;
--> error 0A000: unchecked constraints are not supported
explain (costs off) select 1;
--> error 0A000: options of explain other than analyze are not supported
vacuum analyze;
--> error 0A000: options of vacuum are not supported
--> hint: vacuum takes the whole database, and analyze stands alone
set local ansi = on;
--> error 0A000: scopes and resets of settings are not supported
--> hint: use set NAME = VALUE
set time zone 'UTC';
--> error 0A000: time zones are not supported
commit and chain;
--> error 0A000: chained transactions are not supported
set transaction read only;
--> error 0A000: changes to a transaction's access are not supported
--> hint: use begin read only
show create table t;
--> error 0A000: listings by show are not supported
--> hint: use .schema
with r (n) as (select 1 union all select n + 1 from r where n < 3) select * from r;
--> error 42P01: table r does not exist
--> hint: a query that names itself needs with recursive
select 1 minus select 2;
--> error 0A000: minus operators are not supported
--> hint: write except
create table u (a integer) engine = InnoDB;
--> error 0A000: table options are not supported
create table u (a integer, primary key (a autoincrement));
--> error 0A000: counters in a key's list are not supported
--> hint: put autoincrement after the column's type
