create table a (n integer, t text);
create table b (n integer, t text);
insert into a values (1, 'x'), (1, 'x'), (1, 'x'), (2, 'y'), (null, null), (null, null), (3, 'z');
insert into b values (1, 'x'), (1, 'x'), (2, 'Y'), (null, null);

-- Nulls count as equal.
select * from a union select * from b order by n, t;
--> n | t
--> NULL | NULL
--> 1 | "x"
--> 2 | "Y"
--> 2 | "y"
--> 3 | "z"
select * from a intersect select * from b order by n;
--> n | t
--> NULL | NULL
--> 1 | "x"
select * from a except select * from b order by n;
--> n | t
--> 2 | "y"
--> 3 | "z"

-- "all" counts repeats.
select count(*) as total from (select * from a union all select * from b) u;
--> total
--> 11
select * from a intersect all select * from b order by n;
--> n | t
--> NULL | NULL
--> 1 | "x"
--> 1 | "x"
select * from a except all select * from b order by n;
--> n | t
--> NULL | NULL
--> 1 | "x"
--> 2 | "y"
--> 3 | "z"

-- "intersect" binds more tightly than the others, which go from left to right.
select 1 as n union select 2 intersect select 3;
--> n
--> 1
select 1 as n except select 1 union select 1;
--> n
--> 1

-- The inputs are brought to one type.
select 1 as n union select 1.0 union select 2.5 union select null order by n;
--> n
--> NULL
--> 1
--> 2.5
select n from a except select null order by n;
--> n
--> 1
--> 2
--> 3
select n from a union select t from b;
--> error 42804: cannot mix integer and text in column 1 of union
--> hint: write a string in quotes and a number without them, or use a cast
select n from a union select n, t from b;
--> error 42601: the queries of union must have as many columns as each other, not 1 and 2

-- A limit belongs to the whole, unless it is in brackets.
select n from a union all select n from b order by n desc limit 3 offset 1;
--> n
--> 2
--> 2
--> 1
(select n from a order by n desc limit 1) union all (select n from b order by n desc limit 1);
--> n
--> 3
--> 2

-- Inputs larger than memory.
set memory_budget = '64KB';
select count(*) as total, min(n) as least
    from (select n from generate_series(1, 9000) s(n) except select n * 2 - 1 from generate_series(1, 9000) s(n)) e;
--> total | least
--> 4500 | 2
select count(*) as total from (select n / 3 from generate_series(0, 8999) s(n) intersect all select n / 2
    from generate_series(0, 8999) s(n)) i;
--> total
--> 6000
