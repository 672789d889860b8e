-- The statements of the indexing assignment, spelt as it spells them.
create table foo( id integer primarykey, bar integer, bax varchar(10), b integer );
create table bar( a integer primarykey, c double );
insert into foo values (4, 5, "foo bar", 5), (8, 3, "x", 1), (9, 7, "y", 5), (1, 5, null, 2);
insert into bar values (1, 1.5), (2, 2.5);

create index myFooIndex on foo( bar );
create index myOtherIndex on foo( bax );

-- Index names are unique, an attribute has one index, and a primary key has one already.
create index MYFOOINDEX on foo( b );
--> error 42710: index MYFOOINDEX already exists, on table foo
create index another on foo( bar );
--> error 42710: table foo already has an index on (bar): myFooIndex
create index another on foo( id );
--> error 42710: table foo already has an index on (id): foo_pkey

-- A row goes between its neighbours in key order, once.
insert into foo values (5, 4, "z", 3);
insert into foo values (5, 4, "z", 3);
--> error 23505: duplicate key (id) = (5) violates primary key foo_pkey of table foo
select id from foo;
--> id
--> 1
--> 4
--> 5
--> 8
--> 9

select * from foo where bar = 5;
--> id | bar | bax | b
--> 4 | 5 | "foo bar" | 5
--> 1 | 5 | NULL | 2
explain select * from foo where bar = 5;
--> IndexScan foo using myFooIndex (bar = 5)  [estimated rows=2 pages=2]

create index fooB on foo( b );
select * from foo,bar where foo.b = 5 and bar.a = 2;
--> id | bar | bax | b | a | c
--> 4 | 5 | "foo bar" | 5 | 2 | 2.5
--> 9 | 7 | "y" | 5 | 2 | 2.5
explain select * from foo,bar where foo.b = 5 and bar.a = 2;
--> BlockLoopJoin inner  [estimated rows=2]
-->   IndexScan foo using fooB (b = 5)  [estimated rows=2 pages=2]
-->   IndexScan bar using bar_pkey (a = 2)  [estimated rows=1 pages=2]

select * from foo where bar < 5;
--> id | bar | bax | b
--> 8 | 3 | "x" | 1
--> 5 | 4 | "z" | 3
explain select * from foo where bar < 5;
--> IndexScan foo using myFooIndex (bar < 5), pointers sorted  [estimated rows=2 pages=2]
select * from foo where bar > 5;
--> id | bar | bax | b
--> 9 | 7 | "y" | 5
explain select * from foo where bar > 5;
--> IndexScan foo using myFooIndex (bar > 5), pointers sorted  [estimated rows=1 pages=2]

-- An index on several attributes serves its first.
create table baz( x integer primarykey, y integer, z integer );
create index bazYZ on baz( y, z );
explain select * from baz where y = 1;
--> IndexScan baz using bazYZ (y = 1), pointers sorted  [estimated rows=1 pages=2]

-- The indexes follow updates and deletes.
update foo set id = 6, bar = 9 where id = 4;
delete from foo where bar < 4;
select id, bar from foo where bar > 0;
--> id | bar
--> 6 | 9
--> 9 | 7
--> 1 | 5
--> 5 | 4

-- Only strings have case; double quotes make one; keywords are not names.
SELECT ID FROM FOO WHERE BAX = "foo bar";
--> id
--> 6
select id from foo where bax = "FOO BAR";
--> id
create table Integer( a integer primarykey );
--> error 42601: syntax error at "Integer": expected "if" or a name
--> hint: Integer is a reserved word; to use it as a name, write `Integer`
create table t( drop integer primarykey );
--> error 42601: syntax error at "drop": expected a constraint or a name
--> hint: drop is a reserved word; to use it as a name, write `drop`
