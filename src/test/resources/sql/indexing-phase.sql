-- The statements of the indexing assignment, spelt as it spells them.
create table foo( id integer primarykey, bar integer, bax varchar(10), b integer );
create table bar( a integer primarykey, c double );
insert into foo values (4, 5, "foo bar", 5), (8, 3, "x", 1), (9, 7, "y", 5), (1, 5, null, 2);
insert into bar values (1, 1.5), (2, 2.5);

create index myFooIndex on foo( bar );
create index myOtherIndex on foo( bax );

-- Index names are unique, an attribute has one index, and a primary key has one already.
create index MYFOOINDEX on foo( b );
create index another on foo( bar );
create index another on foo( id );

-- A row goes between its neighbours in key order, once.
insert into foo values (5, 4, "z", 3);
insert into foo values (5, 4, "z", 3);
select id from foo;

select * from foo where bar = 5;
explain select * from foo where bar = 5;

create index fooB on foo( b );
select * from foo,bar where foo.b = 5 and bar.a = 2;
explain select * from foo,bar where foo.b = 5 and bar.a = 2;

select * from foo where bar < 5;
explain select * from foo where bar < 5;
select * from foo where bar > 5;
explain select * from foo where bar > 5;

-- An index on several attributes serves its first.
create table baz( x integer primarykey, y integer, z integer );
create index bazYZ on baz( y, z );
explain select * from baz where y = 1;

-- The indexes follow updates and deletes.
update foo set id = 6, bar = 9 where id = 4;
delete from foo where bar < 4;
select id, bar from foo where bar > 0;

-- Only strings have case; double quotes make one; keywords are not names.
SELECT ID FROM FOO WHERE BAX = "foo bar";
select id from foo where bax = "FOO BAR";
create table Integer( a integer primarykey );
create table t( drop integer primarykey );
